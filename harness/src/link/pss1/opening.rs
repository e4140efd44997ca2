//! Opens a live link: the sockets that its settings ask for, and a driver on them.

use tempfile::TempDir;
use tokio::sync::mpsc;
use tokio::task::JoinSet;

use super::driver::Driver;
use super::line::cannot_listen;
use super::settings::{Address, Settings, Transport};
use super::{ip, unix};
use crate::link::{Link, Tap};
use crate::source::Problem;

const WAITING_ARRIVALS: usize = 256;

/// Binds at once; connecting and establishing the data link go on behind the [`Link`].
pub(crate) async fn open(settings: &Settings, tap: Option<Tap>) -> Result<Link, Problem> {
    start(settings, tap, None).await
}

/// The tester's and the IUT's end of a link on this machine.
pub(crate) async fn pair(settings: &Settings, tester_tap: Option<Tap>) -> Result<(Link, Link), Problem> {
    let folder = matches!(settings.transport(), Transport::Unix | Transport::UnixDatagram).then(TempDir::new);
    let folder = folder.transpose().map_err(|error| cannot_listen("a temporary path", error))?;
    let mut tester = settings.towards_builtin(Some(match &folder {
        Some(folder) => Address::Path(folder.path().join("pss1")),
        None => Address::Network("127.0.0.1:0".into()),
    }));
    let iut = start(&tester.mirrored(), None, folder).await?;
    if let Some(local) = iut.local {
        tester.remote = Some(Address::Network(local.to_string()));
    }
    Ok((open(&tester, tester_tap).await?, iut))
}

/// `folder` lasts as long as the link.
async fn start(settings: &Settings, tap: Option<Tap>, folder: Option<TempDir>) -> Result<Link, Problem> {
    let (sender, arrivals) = mpsc::channel(WAITING_ARRIVALS);
    let mut tasks = JoinSet::new();
    let local = match (settings.transport(), &settings.remote, &settings.listen) {
        (_, None, None) => {
            let problem = Problem::new("the PSS1 link has no address");
            return Err(problem.hint("give `remote` or `listen` under `pss1:`"));
        }
        (Transport::Tcp | Transport::Unix, Some(_), Some(_)) => {
            let problem = Problem::new("a PSS1 link over tcp or unix has both `remote` and `listen`");
            return Err(problem.hint("give `remote` to connect to the IUT, or `listen` to wait for it"));
        }
        (Transport::Unix | Transport::UnixDatagram, ..) => {
            unix::start(settings, sender, &mut tasks).map(|()| None)?
        }
        (Transport::Tcp | Transport::Udp, ..) => ip::start(settings, sender, &mut tasks).await?,
    };
    let (link, port) = Link::new(local);
    let driver = Driver::new(settings, tap);
    tokio::spawn(async move {
        driver.run(port, arrivals).await;
        drop((tasks, folder));
    });
    Ok(link)
}
