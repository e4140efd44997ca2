//! The line to one radio: a serial port or a TCP connection, and the text that comes on it.

use std::fmt;
use std::io;
use std::path::PathBuf;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};
use tokio::net::TcpStream;

const CONNECT_TIME: Duration = Duration::from_secs(5);
/// Far more than the longest short data message takes.
const LONGEST_LINE: usize = 4096;
/// What a radio writes, with no line end, when it is ready for a message's data (6.13.2.3).
pub(super) const INVITATION: &str = ">";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Settings {
    pub address: Address,
    pub baud: u32,
    /// The profile's own commands, which go first.
    pub setup: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Address {
    Serial(PathBuf),
    Tcp(String),
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Serial(path) => path.display().fmt(f),
            Self::Tcp(address) => address.fmt(f),
        }
    }
}

trait Stream: AsyncRead + AsyncWrite + Unpin + Send {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send> Stream for T {}

pub(super) struct Port {
    stream: Box<dyn Stream>,
    /// Kept here, so that a cancelled read loses nothing.
    unread: Vec<u8>,
}

impl Port {
    pub async fn open(settings: &Settings) -> io::Result<Self> {
        let stream: Box<dyn Stream> = match &settings.address {
            Address::Serial(path) => Box::new(serial2_tokio::SerialPort::open(path, settings.baud)?),
            Address::Tcp(address) => {
                let stream = tokio::time::timeout(CONNECT_TIME, TcpStream::connect(address)).await??;
                stream.set_nodelay(true)?;
                Box::new(stream)
            }
        };
        Ok(Self { stream, unread: Vec::new() })
    }

    pub async fn write(&mut self, text: &str) -> io::Result<()> {
        self.stream.write_all(text.as_bytes()).await
    }

    /// The next that is not empty.
    pub async fn line(&mut self) -> io::Result<String> {
        loop {
            let is_invitation = self.unread.starts_with(INVITATION.as_bytes());
            let end = self.unread.iter().position(|octet| b"\r\n\x1a".contains(octet));
            if let Some(end) = if is_invitation { Some(0) } else { end } {
                let line =
                    String::from_utf8_lossy(&self.unread[..=end]).trim_matches(|c| c <= ' ').to_owned();
                self.unread.drain(..=end);
                if !line.is_empty() {
                    return Ok(line);
                }
            } else if self.unread.len() > LONGEST_LINE {
                return Err(io::Error::other(format!("it wrote a line of over {LONGEST_LINE} characters")));
            } else if self.stream.read_buf(&mut self.unread).await? == 0 {
                return Err(io::Error::other("the line has closed"));
            }
        }
    }
}
