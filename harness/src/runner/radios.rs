//! The lines of the reference SwMI's radios: pseudo-terminals and TCP ports.

use std::io;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::TcpListener;
use tokio::sync::mpsc::{self, Receiver, Sender};

use crate::source::Problem;
use crate::swmi::{Radio, Swmi};

/// How many pieces of text may wait in either direction.
const BACKLOG: usize = 1024;

/// A radio's index, and what its terminal has sent.
type Typed = (usize, Vec<u8>);

pub(crate) struct Radios {
    radios: Vec<(Radio, Sender<Vec<u8>>)>,
    typing: Sender<Typed>,
    typed: Receiver<Typed>,
}

impl Radios {
    pub fn none() -> Self {
        let (typing, typed) = mpsc::channel(BACKLOG);
        Self { radios: Vec::new(), typing, typed }
    }

    /// Offers a subscriber's radio on a TCP address, or else on a new pseudo-terminal. Returns where it is.
    pub async fn offer(&mut self, swmi: &Swmi, ssi: u32, address: Option<&str>) -> Result<String, Problem> {
        let radio = Radio::new(swmi, ssi).ok_or_else(|| {
            Problem::new(format!("cannot offer radio {ssi}: no such subscriber is registered in the SwMI"))
                .hint("give an SSI of the profile's identities, such as that of `iut.user`")
        })?;
        let (saying, said) = mpsc::channel(BACKLOG);
        let line = Line { index: self.radios.len(), typing: self.typing.clone(), said };
        self.radios.push((radio, saying));
        let place = match address {
            Some(address) => line.listen(address).await,
            None => line.open_terminal(),
        };
        let on = address.unwrap_or("a pseudo-terminal");
        place.map_err(|error| Problem::new(format!("cannot offer radio {ssi} on {on}: {error}")))
    }

    pub(super) async fn typed(&mut self) -> Option<Typed> {
        self.typed.recv().await
    }

    pub(super) fn read(&mut self, swmi: &mut Swmi, now: Duration, (index, text): Typed) {
        self.radios[index].0.read(swmi, now, &text);
    }

    /// Lets each radio tell its terminal what has changed.
    pub(super) fn follow(&mut self, swmi: &Swmi, now: Duration) {
        for (radio, saying) in &mut self.radios {
            radio.follow(swmi, now);
            let output = radio.take_output();
            if !output.is_empty() {
                // As on a cable, what nobody reads is lost in the end.
                saying.try_send(output).ok();
            }
        }
    }

    pub(super) fn deadline(&self) -> Option<Duration> {
        self.radios.iter().filter_map(|(radio, _)| radio.deadline()).min()
    }
}

struct Line {
    index: usize,
    typing: Sender<Typed>,
    said: Receiver<Vec<u8>>,
}

impl Line {
    /// Serves one terminal at a time, as a terminal server does.
    async fn listen(mut self, address: &str) -> io::Result<String> {
        let listener = TcpListener::bind(address).await?;
        let place = listener.local_addr()?.to_string();
        tokio::spawn(async move {
            while let Ok((stream, _)) = listener.accept().await {
                stream.set_nodelay(true).ok();
                while self.said.try_recv().is_ok() {}
                let (input, output) = stream.into_split();
                self.serve(input, output).await;
            }
        });
        Ok(place)
    }

    #[cfg(target_os = "linux")]
    fn open_terminal(mut self) -> io::Result<String> {
        use std::os::fd::{AsRawFd, OwnedFd};
        use tokio::net::unix::pipe;

        let (near, far) = serial2::SerialPort::pair()?;
        let path = std::fs::read_link(format!("/proc/self/fd/{}", far.as_raw_fd()))?;
        let near = OwnedFd::from(near);
        let input = pipe::Receiver::from_owned_fd_unchecked(near.try_clone()?)?;
        let output = pipe::Sender::from_owned_fd_unchecked(near)?;
        tokio::spawn(async move {
            self.serve(input, output).await;
            // Held until now, so that the line outlasts each program that opens it.
            drop(far);
        });
        Ok(path.display().to_string())
    }

    #[cfg(not(target_os = "linux"))]
    fn open_terminal(self) -> io::Result<String> {
        Err(io::Error::other("that needs Linux; give SSI=HOST:PORT"))
    }

    /// Until the terminal has gone.
    async fn serve(&mut self, mut input: impl AsyncRead + Unpin, mut output: impl AsyncWrite + Unpin) {
        let Self { index, typing, said } = self;
        let reading = async {
            let mut buffer = [0; 1024];
            while let Ok(count @ 1..) = input.read(&mut buffer).await {
                typing.send((*index, buffer[..count].to_vec())).await.ok();
            }
        };
        let writing = async {
            while let Some(text) = said.recv().await
                && output.write_all(&text).await.is_ok()
            {}
        };
        tokio::select! {
            () = reading => {}
            () = writing => {}
        }
    }
}
