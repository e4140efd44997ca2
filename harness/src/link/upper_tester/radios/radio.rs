//! The conversation with one radio. Clauses are those of EN 300 392-5.

use std::time::Duration;

use tokio::sync::mpsc;
use tokio::time::{Instant, timeout_at};

use super::super::Request;
use super::commands::{self, Task};
use super::port::{INVITATION, Port, Settings};
use super::state::{Message, State};
use crate::wire::{Act, ActReply, RESET};

/// For a command's final result. Two in a row must fit in the profile's usual `act` time.
const RESULT_TIME: Duration = Duration::from_secs(4);
/// Only some radios ask for a message's data (6.13.2.3).
const INVITATION_TIME: Duration = Duration::from_millis(300);
/// For a call to end after the purpose.
const RELEASE_TIME: Duration = Duration::from_secs(2);
/// A radio that restarts gives errors meanwhile.
const START_TIME: Duration = Duration::from_secs(20);
const START_PAUSE: Duration = Duration::from_millis(250);
/// The services of +CTSP (6.14.4): status, and data of types 1 to 4.
const MESSAGE_SERVICES: [&str; 6] = ["2,20", "2,21", "2,22", "2,23", "2,24", "2,25"];

/// Each continues a sentence about the radio.
enum Trouble {
    /// It gave an error as a command's result.
    Refusal(String),
    Line(String),
}

pub(super) struct Radio {
    ssi: u32,
    settings: Settings,
    /// None once it has failed, until the end of the purpose.
    port: Option<Port>,
    state: State,
}

impl Radio {
    pub async fn open(ssi: u32, settings: Settings) -> Result<Self, String> {
        let mut radio = Self { ssi, settings, port: None, state: State::default() };
        match radio.start().await {
            Ok(()) => Ok(radio),
            Err(Trouble::Refusal(why) | Trouble::Line(why)) => Err(radio.about(&why)),
        }
    }

    pub async fn serve(mut self, mut requests: mpsc::UnboundedReceiver<Request>) {
        loop {
            let is_open = self.port.is_some();
            tokio::select! {
                line = self.line(None), if is_open => line.into_iter().flatten().for_each(|line| self.state.hear(&line)),
                request = requests.recv() => {
                    let Some(request) = request else { return };
                    let reply = if request.act.name == RESET { self.reset().await } else { self.act(&request.act).await };
                    request.answer(Ok(reply));
                }
            }
        }
    }

    fn about(&self, what: &str) -> String {
        format!("radio {} on {} {what}", self.ssi, self.settings.address)
    }

    async fn start(&mut self) -> Result<(), Trouble> {
        let port = Port::open(&self.settings).await;
        self.port = Some(port.map_err(|error| Trouble::Line(format!("cannot be opened: {error}")))?);
        let deadline = Instant::now() + START_TIME;
        for command in self.settings.setup.clone().iter().map(String::as_str).chain(["ATE0"]) {
            while let Err(trouble) = self.command(command).await {
                if matches!(trouble, Trouble::Line(_)) || Instant::now() > deadline {
                    return Err(trouble);
                }
                tokio::time::sleep(START_PAUSE).await;
            }
        }
        // A radio need not know the rest.
        self.accepts("AT+CMEE=1").await?;
        self.state.reports_calls |= self.routes("0").await?;
        let mut routes_all = true;
        for service in MESSAGE_SERVICES {
            routes_all &= self.routes(service).await?;
        }
        self.state.reports_messages |= routes_all;
        self.state.start_afresh();
        Ok(())
    }

    /// Has a service signalled to us: alone, or else beside the radio's own display.
    async fn routes(&mut self, service: &str) -> Result<bool, Trouble> {
        Ok(self.accepts(&format!("AT+CTSP=1,{service}")).await?
            || self.accepts(&format!("AT+CTSP=2,{service}")).await?)
    }

    async fn accepts(&mut self, command: &str) -> Result<bool, Trouble> {
        match self.command(command).await {
            Err(Trouble::Refusal(_)) => Ok(false),
            result => result.map(|()| true),
        }
    }

    async fn act(&mut self, act: &Act) -> ActReply {
        let Some(task) = commands::read(act) else {
            return ActReply::Unsupported(self.about("cannot do that"));
        };
        let is_question = matches!(task, Task::Observe(_));
        match (self.run(task).await, &self.state.trouble) {
            (_, Some(why)) => ActReply::Unable(self.about(why)),
            (Err(Trouble::Refusal(why)), _) if !is_question => ActReply::Refused(self.about(&why)),
            (Err(Trouble::Refusal(why) | Trouble::Line(why)) | Ok(ActReply::Unable(why)), _) => {
                ActReply::Unable(self.about(&why))
            }
            (Ok(ActReply::Refused(why)), _) => ActReply::Refused(self.about(&why)),
            (Ok(reply), _) => reply,
        }
    }

    async fn run(&mut self, task: Task) -> Result<ActReply, Trouble> {
        // Whatever the radio knows by now comes before its answer.
        self.command("AT").await?;
        let no_call = || Trouble::Refusal("is in no such call".to_owned());
        match task {
            Task::Observe(question) => return Ok(self.state.observe(&question)),
            Task::Dial(scope, parameters, called) => {
                self.command(&format!("AT+CTSDC={parameters}")).await?;
                self.state.dialled = Some(scope);
                self.command(&format!("ATD{called}")).await.inspect_err(|_| self.state.dialled = None)?;
            }
            Task::Answer if !self.state.is_ringing() => {
                return Err(Trouble::Refusal("does not ring".to_owned()));
            }
            Task::Answer => self.command("ATA").await?,
            Task::HangUp(scope) if self.state.call(scope).is_none() && self.state.dialled != Some(scope) => {
                return Err(no_call());
            }
            Task::HangUp(_) => self.command("ATH").await?,
            Task::Talk(scope, priority) => {
                let call = self.state.call(scope).filter(|call| call.is_connected).ok_or_else(no_call)?;
                call.has_key_down = true;
                let command = format!("AT+CTXD={},{priority},{}", call.instance, u8::from(call.is_encrypted));
                self.command(&command).await?;
            }
            Task::StopTalking(scope) => {
                if let Some(call) = self.state.call(scope).filter(|call| call.has_key_down || call.is_granted)
                {
                    let command = format!("AT+CUTXC={}", call.instance);
                    self.command(&command).await?;
                    self.state
                        .call(scope)
                        .into_iter()
                        .for_each(|call| (call.has_key_down, call.is_granted) = (false, false));
                }
            }
            Task::Send(parameters, called, message) => {
                self.command(&format!("AT+CTSDS={parameters}")).await?;
                self.send(&called, &message).await?;
            }
        }
        Ok(ActReply::Done)
    }

    /// Ends any call, and tells of any trouble, since that could explain a failure.
    async fn reset(&mut self) -> ActReply {
        let mut result = self.command("AT").await;
        if result.is_ok() {
            result = self.hang_up().await;
        }
        let trouble = self
            .state
            .trouble
            .take()
            .or(result.err().map(|(Trouble::Refusal(why) | Trouble::Line(why))| why));
        // It may have been plugged in again.
        if self.port.is_none() && self.start().await.is_err() {
            self.port = None;
        }
        self.state.start_afresh();
        trouble.map_or(ActReply::Done, |why| ActReply::Unable(self.about(&why)))
    }

    async fn hang_up(&mut self) -> Result<(), Trouble> {
        // Each ATH ends one call, unless that is ending already.
        for left in (0..self.state.open_calls()).rev() {
            if self.state.open_calls() > left {
                self.accepts("ATH").await?;
            }
            let deadline = Instant::now() + RELEASE_TIME;
            while self.state.open_calls() > left
                && let Some(line) = self.line(Some(deadline)).await?
            {
                self.state.hear(&line);
            }
        }
        Ok(())
    }

    async fn command(&mut self, command: &str) -> Result<(), Trouble> {
        self.write(&format!("{command}\r")).await?;
        self.result(command).await
    }

    async fn send(&mut self, called: &str, message: &Message) -> Result<(), Trouble> {
        let command = format!("AT+CMGS={called},{}", message.bits);
        self.write(&format!("{command}\r\n")).await?;
        self.listen(&command, INVITATION, INVITATION_TIME).await?;
        self.write(&format!("{}\x1a", message.digits)).await?;
        self.result(&command).await
    }

    async fn result(&mut self, command: &str) -> Result<(), Trouble> {
        match self.listen(command, "OK", RESULT_TIME).await? {
            true => Ok(()),
            // A result that came later would be taken for the next command's.
            false => Err(self.give_up(format!("does not answer {command}"))),
        }
    }

    /// Says whether `awaited` came in time.
    async fn listen(&mut self, command: &str, awaited: &str, time: Duration) -> Result<bool, Trouble> {
        const REFUSALS: [&str; 5] = ["ERROR", "+CME ERROR", "BUSY", "NO CARRIER", "NO DIAL"];
        let deadline = Instant::now() + time;
        while let Some(line) = self.line(Some(deadline)).await? {
            let result = line.to_uppercase();
            if result == awaited || result.starts_with("CONNECT") {
                return Ok(true);
            } else if REFUSALS.iter().any(|refusal| result.starts_with(refusal)) {
                return Err(Trouble::Refusal(format!("answers {command} with {line}")));
            }
            self.state.hear(&line);
        }
        Ok(false)
    }

    async fn line(&mut self, deadline: Option<Instant>) -> Result<Option<String>, Trouble> {
        let port = self.port()?;
        let line = match deadline {
            // A radio that never pauses must not keep us past it.
            Some(deadline) if Instant::now() >= deadline => None,
            Some(deadline) => timeout_at(deadline, port.line()).await.ok(),
            None => Some(port.line().await),
        };
        line.transpose().map_err(|error| self.give_up(format!("is gone: {error}")))
    }

    async fn write(&mut self, text: &str) -> Result<(), Trouble> {
        let written = tokio::time::timeout(RESULT_TIME, self.port()?.write(text)).await;
        written
            .map_err(std::io::Error::from)
            .flatten()
            .map_err(|error| self.give_up(format!("is gone: {error}")))
    }

    fn port(&mut self) -> Result<&mut Port, Trouble> {
        self.port.as_mut().ok_or_else(|| Trouble::Line("is not connected".to_owned()))
    }

    fn give_up(&mut self, why: String) -> Trouble {
        self.port = None;
        Trouble::Line(self.state.trouble.get_or_insert(why).clone())
    }
}
