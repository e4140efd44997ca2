//! Links on real sockets, whose tasks run beside the tests.

use std::sync::LazyLock;

use tokio::runtime::Handle;

use super::*;
use crate::link::{Link, Tap, sip};

fn soon<T>(work: impl Future<Output = T>) -> T {
    static RUNTIME: LazyLock<Handle> = LazyLock::new(|| {
        let runtime = crate::runner::runtime().unwrap();
        let handle = runtime.handle().clone();
        std::thread::spawn(move || runtime.block_on(std::future::pending::<()>()));
        handle
    });
    RUNTIME.block_on(async { tokio::time::timeout(PATIENCE, work).await }).expect("nothing came")
}

pub struct Live(pub Link);

impl Live {
    pub fn start(settings: &Settings, tap: Option<Tap>) -> Result<Self, Problem> {
        soon(sip::open(settings, tap)).map(Self)
    }

    pub fn new(yaml: &str) -> Self {
        Self::start(&settings(yaml), None).unwrap()
    }

    pub fn pair(yaml: &str, tap: Option<Tap>) -> (Self, Self) {
        let (tester, iut) = soon(sip::pair(&settings(yaml), tap)).unwrap();
        (Self(tester), Self(iut))
    }

    pub fn address(&self) -> SocketAddr {
        self.0.local.unwrap()
    }
}

impl End for Live {
    fn command(&self, command: Command) {
        assert!(self.0.commands.send(command).is_ok());
    }

    fn any_event(&mut self) -> Event {
        soon(self.0.events.recv()).unwrap()
    }

    fn wait_for(&self, answer: oneshot::Receiver<Reach>) -> Reach {
        soon(answer).unwrap()
    }
}
