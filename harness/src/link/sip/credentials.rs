//! The tester's account, and the digest challenges that it has been given (RFC 3261 22).

use std::hash::{BuildHasher, RandomState};

use schemars::JsonSchema;
use serde::Deserialize;

use super::values::{HeaderValue, named_file};
use crate::source::{Located, Problem};
use crate::wire::digest;
use crate::wire::sip::{Challenge, Head, Name, Proof, Writer};

/// Each header that asks, with the one that answers it.
const HEADERS: [(Name, Name); 2] =
    [(Name::WwwAuthenticate, Name::Authorization), (Name::ProxyAuthenticate, Name::ProxyAuthorization)];
const MOST_REALMS: usize = 4;
/// Enough for a proxy and the IUT to ask in turn, and for each nonce to go stale once.
const MOST_TRIES: u8 = 4;

/// The password stands outside the profile, which gets shared.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Account {
    /// The user name.
    user: HeaderValue,
    /// The environment variable that holds the password.
    password_env: Option<Located<String>>,
    /// Or the file whose first line is the password, relative to the profile.
    password_file: Option<Located<String>>,
    /// Known only so that it can be refused without quoting its line.
    #[schemars(skip)]
    password: Option<String>,
}

impl Account {
    pub fn credentials(&self) -> Result<Credentials, Problem> {
        let (source, password) = match (&self.password_env, &self.password_file, &self.password) {
            (Some(name), None, None) => (name, std::env::var(&name.value).ok()),
            (None, Some(file), None) => (file, named_file(file)?.text.lines().next().map(str::to_owned)),
            _ => {
                let problem = Problem::new("sip.digest takes its password from outside the profile");
                return Err(problem.hint("give either `password_env` or `password_file`, and no `password`"));
            }
        };
        let lacking = || source.place.problem(format!("{} holds no password", source.value));
        let password = password.filter(|password| !password.is_empty()).ok_or_else(lacking)?;
        Ok(Credentials::new(&self.user.0, password))
    }
}

pub(super) struct Credentials {
    user: String,
    password: String,
    /// Later requests answer these unasked, which saves a round trip.
    known: Vec<Known>,
    chance: RandomState,
}

struct Known {
    /// A digest of the header and the realm.
    asker: u64,
    answer_in: Name,
    challenge: Challenge,
    uses: u32,
}

/// How one request has been challenged so far.
#[derive(Clone, Copy, Default)]
pub(super) struct Tries {
    count: u8,
    latest_asker: Option<u64>,
}

impl Credentials {
    pub fn new(user: &str, password: String) -> Self {
        Self { user: user.to_owned(), password, known: Vec::new(), chance: RandomState::new() }
    }

    /// Takes the challenges of a 401 or 407, and says whether the request is worth another try.
    pub fn take_challenges(&mut self, response: &Head, tries: &mut Tries) -> bool {
        let mut fresh: Vec<Known> = Vec::new();
        for (asked_in, answer_in) in HEADERS {
            for challenge in response.all(asked_in).filter_map(Challenge::read) {
                let asker = digest((asked_in, &challenge.realm));
                // RFC 8760 2.4: of a realm's challenges, the first is preferred.
                if fresh.iter().all(|known| known.asker != asker) {
                    fresh.push(Known { asker, answer_in, challenge, uses: 0 });
                }
            }
        }
        self.known.retain(|known| fresh.iter().all(|other| other.asker != known.asker));
        let Some(first) = fresh.first() else { return false };
        // Asked again at once: the password is wrong, and more tries could lock the account.
        let is_rejected = tries.latest_asker == Some(first.asker) && !first.challenge.is_stale;
        if is_rejected || tries.count == MOST_TRIES {
            return false;
        }
        *tries = Tries { count: tries.count + 1, latest_asker: Some(first.asker) };
        self.known.splice(..0, fresh);
        self.known.truncate(MOST_REALMS);
        true
    }

    /// Adds the answer to each known challenge to a request of ours.
    pub fn sign(&mut self, mut request: Vec<u8>) -> Vec<u8> {
        let Ok(head) = Head::read(&request) else { return request };
        let Some(length) = head.length else { return request };
        let mut answers = Writer::default();
        for known in &mut self.known {
            known.uses = known.uses.saturating_add(1);
            let proof = Proof {
                user: &self.user,
                password: &self.password,
                method: head.method(),
                uri: head.subject(),
                body: &request[length..],
                count: known.uses,
                own_nonce: &format!("{:016x}", self.chance.hash_one(head.as_str())),
            };
            answers.header(known.answer_in, &known.challenge.answer(&proof));
        }
        let empty_line = length - "\r\n".len();
        request.splice(empty_line..empty_line, answers.as_str().bytes());
        request
    }
}

/// The answers that a request has.
pub(super) fn answers_in(request: &Head) -> Writer {
    let mut answers = Writer::default();
    for (_, name) in HEADERS {
        for value in request.all(name) {
            answers.header(name, value);
        }
    }
    answers
}
