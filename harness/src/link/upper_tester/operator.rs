//! A person at the terminal as the upper tester.

use std::io::IsTerminal;
use std::time::Duration;

use tokio::sync::mpsc;

use super::instructions::Instructions;
use super::{Request, UpperTester};
use crate::source::printable;
use crate::wire::{ActReply, RESET};

/// `patience` is how long each answer may take.
pub(crate) fn prompt(mut instructions: Instructions, patience: Duration) -> UpperTester {
    let (upper_tester, mut requests) = mpsc::unbounded_channel::<Request>();
    let mut console = Console { lines: read_lines(), patience };
    tokio::spawn(async move {
        while let Some(request) = requests.recv().await {
            let reply = if request.act.name == RESET {
                console.have_put_back(&request.purpose, instructions.take_put_backs()).await
            } else {
                let heading = format!("{}, for {}", request.act.name, request.purpose);
                let reply = console.ask(&heading, &instructions.sentences(&request.act), CHOICES).await;
                if !matches!(reply, Ok(ActReply::Unsupported(_))) {
                    instructions.note(&request.act, reply == Ok(ActReply::Done));
                }
                reply
            };
            request.answer(reply);
        }
    });
    upper_tester
}

const CHOICES: &str = "y: done, or yes; n: it did not work, or no; r: run this test again; s: skip it";

/// A thread of its own, because a read from the terminal cannot be cancelled.
fn read_lines() -> mpsc::Receiver<String> {
    let (sender, lines) = mpsc::channel(1);
    std::thread::spawn(move || {
        std::io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.blocking_send(line))
    });
    lines
}

struct Console {
    lines: mpsc::Receiver<String>,
    patience: Duration,
}

impl Console {
    async fn have_put_back(&mut self, purpose: &str, sentences: Vec<String>) -> Result<ActReply, String> {
        if !sentences.is_empty() {
            let heading = format!("{purpose} is over. Put back what it changed");
            if self.ask(&heading, &sentences, "y: done").await? != ActReply::Done {
                eprintln!("    Until that is put back, later verdicts may be wrong.");
            }
        }
        Ok(ActReply::Done)
    }

    async fn ask(&mut self, heading: &str, sentences: &[String], choices: &str) -> Result<ActReply, String> {
        let is_terminal = std::io::stdin().is_terminal();
        // A late answer to the last question must not count for this one.
        while is_terminal && self.lines.try_recv().is_ok() {}
        let patience = humantime::format_duration(self.patience);
        eprintln!("\n>>> {}", printable(heading));
        sentences.iter().for_each(|sentence| eprintln!("    {}", printable(sentence)));
        eprintln!("    Answer when that is settled. You have {patience}.");
        let deadline = tokio::time::Instant::now() + self.patience;
        loop {
            eprint!("    {choices} > ");
            let Ok(line) = tokio::time::timeout_at(deadline, self.lines.recv()).await else {
                eprintln!("\n    The time is up.");
                return Ok(ActReply::Unable(format!("the operator gave no answer in {patience}")));
            };
            let line = line.ok_or("there is no operator to ask: standard input has ended")?;
            return Ok(match line.trim().to_lowercase().as_str() {
                "y" | "yes" => ActReply::Done,
                "n" | "no" => ActReply::Denied("the operator said no".to_owned()),
                "r" | "retry" => ActReply::Again,
                "s" | "skip" => ActReply::Unsupported("the operator skipped it".to_owned()),
                _ if is_terminal => continue,
                _ => return Err("standard input holds something other than y, n, r or s".to_owned()),
            });
        }
    }
}
