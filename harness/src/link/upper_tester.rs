//! The upper tester's JSON lines (docs/upper-tester.md), from the asking and the answering end.

mod instructions;
mod operator;
pub(crate) mod radios;

use std::collections::{BTreeMap, VecDeque};
use std::path::Path;
use std::process::Stdio;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::mpsc;

use crate::source::Problem;
use crate::wire::{Act, ActReply};
pub(crate) use instructions::{Instructions, Wording};
pub(crate) use operator::prompt;

const LONGEST_LINE: u64 = 64 << 10;
const CONNECT_TIME: Duration = Duration::from_secs(5);

/// An act's number with its reply, or with why the upper tester gave none.
pub(crate) type Reply = (u64, Result<ActReply, String>);

/// An act for whoever can do it, with where to send the reply.
#[derive(Clone)]
pub(crate) struct Request {
    pub number: u64,
    pub act: Act,
    /// The id of the purpose that asks.
    pub purpose: String,
    pub replies: mpsc::UnboundedSender<Reply>,
}

impl Request {
    pub fn answer(&self, reply: Result<ActReply, String>) {
        // Whoever asked may have stopped waiting.
        self.replies.send((self.number, reply)).ok();
    }
}

pub(crate) type UpperTester = mpsc::UnboundedSender<Request>;

#[derive(Serialize, Deserialize)]
struct ActLine {
    id: u64,
    act: String,
    #[serde(default)]
    with: BTreeMap<String, String>,
}

#[derive(Serialize, Deserialize)]
struct ReplyLine {
    id: Option<u64>,
    result: ReplyKind,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    reason: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum ReplyKind {
    Done,
    Refused,
    Unsupported,
}

/// Starts a program, with no shell, and talks to it on its standard input and output.
pub(crate) fn start(words: &[String], folder: &Path) -> Result<UpperTester, Problem> {
    let folder = std::path::absolute(folder.join(".")).map_err(|error| Problem::new(error.to_string()))?;
    let is_a_path = Path::new(&words[0]).components().count() > 1;
    let mut command = tokio::process::Command::new(if is_a_path {
        folder.join(&words[0])
    } else {
        words[0].clone().into()
    });
    command
        .args(&words[1..])
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .kill_on_drop(true);
    // Ctrl-C must not reach it before the tester has cleared up.
    #[cfg(unix)]
    command.process_group(0);
    let mut child = command.spawn().map_err(|error| {
        Problem::new(format!("cannot start the upper tester `{}`: {error}", words[0]))
            .hint("`command` is a list, the program and then each argument: [python3, upper_tester.py]")
    })?;
    let (input, output) = child.stdout.take().zip(child.stdin.take()).expect("both were piped");
    let (upper_tester, requests) = mpsc::unbounded_channel();
    tokio::spawn(async move {
        converse(requests, input, output).await;
        drop(child);
    });
    Ok(upper_tester)
}

pub(crate) async fn connect(address: &str) -> Result<UpperTester, Problem> {
    let connected = tokio::time::timeout(CONNECT_TIME, TcpStream::connect(address)).await;
    let stream = connected.map_err(std::io::Error::from).flatten().map_err(|error| {
        Problem::new(format!("cannot reach the upper tester at {address}: {error}"))
            .hint("start it, or correct `upper_tester` in the profile")
    })?;
    stream.set_nodelay(true).ok();
    let (input, output) = stream.into_split();
    let (upper_tester, requests) = mpsc::unbounded_channel();
    tokio::spawn(converse(requests, input, output));
    Ok(upper_tester)
}

async fn converse(
    mut requests: mpsc::UnboundedReceiver<Request>,
    input: impl AsyncRead + Unpin,
    mut output: impl AsyncWrite + Unpin,
) {
    let mut lines = Lines::new(input);
    let mut open: VecDeque<Request> = VecDeque::new();
    let failure = loop {
        tokio::select! {
            request = requests.recv() => {
                let Some(request) = request else { return };
                let line = ActLine { id: request.number, act: request.act.name.clone(), with: request.act.arguments.clone() };
                open.push_back(request);
                if let Err(error) = write_line(&mut output, &line).await {
                    break format!("the upper tester has ended: {error}");
                }
            }
            line = lines.next::<ReplyLine>() => {
                let line = match line {
                    Ok(line) => line,
                    Err(failure) => break format!("the upper tester {failure}"),
                };
                let position = open.iter().position(|request| line.id.is_none_or(|id| id == request.number));
                let reply = match line.result {
                    ReplyKind::Done => ActReply::Done,
                    ReplyKind::Refused => ActReply::Refused(line.reason),
                    ReplyKind::Unsupported => ActReply::Unsupported(line.reason),
                };
                position.and_then(|position| open.remove(position)).inspect(|request| request.answer(Ok(reply)));
            }
        }
    };
    open.iter().for_each(|request| request.answer(Err(failure.clone())));
    while let Some(request) = requests.recv().await {
        request.answer(Err(failure.clone()));
    }
}

/// Answers each client's acts by passing them to `actor`.
pub(crate) async fn serve(listener: TcpListener, actor: UpperTester) {
    while let Ok((stream, _)) = listener.accept().await {
        stream.set_nodelay(true).ok();
        tokio::spawn(serve_client(stream, actor.clone()));
    }
}

async fn serve_client(stream: TcpStream, actor: UpperTester) -> Option<()> {
    let (input, mut output) = stream.into_split();
    let mut lines = Lines::new(input);
    let (replies, mut answered) = mpsc::unbounded_channel();
    loop {
        let line: ActLine = match lines.next().await {
            Ok(line) => line,
            Err(failure) => {
                let line = ReplyLine {
                    id: None,
                    result: ReplyKind::Unsupported,
                    reason: format!("the client {failure}"),
                };
                return write_line(&mut output, &line).await.ok();
            }
        };
        actor
            .send(Request {
                number: line.id,
                act: Act { name: line.act, arguments: line.with },
                purpose: String::new(),
                replies: replies.clone(),
            })
            .ok()?;
        let (result, reason) = match answered.recv().await?.1 {
            Ok(ActReply::Done) => (ReplyKind::Done, String::new()),
            Ok(ActReply::Refused(reason) | ActReply::Denied(reason) | ActReply::Unable(reason))
            | Err(reason) => (ReplyKind::Refused, reason),
            Ok(ActReply::Again) => (ReplyKind::Refused, String::new()),
            Ok(ActReply::Unsupported(reason)) => (ReplyKind::Unsupported, reason),
        };
        write_line(&mut output, &ReplyLine { id: Some(line.id), result, reason }).await.ok()?;
    }
}

async fn write_line(output: &mut (impl AsyncWrite + Unpin), line: &impl Serialize) -> std::io::Result<()> {
    output.write_all((serde_json::to_string(line)? + "\n").as_bytes()).await?;
    output.flush().await
}

struct Lines<R> {
    reader: BufReader<R>,
    /// Kept here, so that a cancelled read loses nothing.
    line: Vec<u8>,
}

impl<R: AsyncRead + Unpin> Lines<R> {
    fn new(input: R) -> Self {
        Self { reader: BufReader::new(input), line: Vec::new() }
    }

    /// The error continues a sentence about whoever writes the lines.
    async fn next<T: serde::de::DeserializeOwned>(&mut self) -> Result<T, String> {
        loop {
            let room = LONGEST_LINE - self.line.len() as u64;
            (&mut self.reader)
                .take(room)
                .read_until(b'\n', &mut self.line)
                .await
                .map_err(|error| format!("has ended: {error}"))?;
            let line = std::mem::take(&mut self.line);
            let text = String::from_utf8_lossy(&line);
            let text = text.trim_start_matches('\u{feff}').trim();
            match line.last() {
                None => return Err("has ended".to_owned()),
                _ if line.len() as u64 == LONGEST_LINE => {
                    return Err(format!("wrote a line over the limit of {} KiB", LONGEST_LINE >> 10));
                }
                _ if text.is_empty() => {}
                _ => {
                    let quoted = || text.chars().take(80).collect::<String>();
                    return serde_json::from_str(text).map_err(|error| {
                        format!("wrote `{}`, which is not the JSON expected: {error}", quoted())
                    });
                }
            }
        }
    }
}
