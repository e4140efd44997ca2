//! TLS for both directions, from the files that the settings name.

use std::net::IpAddr;
use std::sync::Arc;

use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName};
use tokio_rustls::rustls::{ClientConfig, RootCertStore, ServerConfig, crypto};
use tokio_rustls::{TlsAcceptor, TlsConnector};

use super::settings::{Settings, Tls};
use super::trust::Trust;
use super::values::named_file;
use crate::source::{Located, Problem};

#[derive(Clone)]
pub(super) struct Security {
    pub connector: TlsConnector,
    /// `None` without a certificate of our own.
    pub acceptor: Option<TlsAcceptor>,
    name: Option<ServerName<'static>>,
}

impl Security {
    pub fn new(settings: &Settings) -> Result<Self, Problem> {
        let tls = &settings.tls;
        let unusable = |error: &dyn std::error::Error| {
            let problem = Problem::new(format!("TLS cannot be set up: {error}"))
                .hint("check that sip.tls.key belongs to sip.tls.certificate");
            tls.certificate.iter().fold(problem, |problem, file| problem.at(&file.place))
        };
        #[allow(deprecated, reason = "ring only lacks post-quantum key exchange, and is lighter to build")]
        let provider = Arc::new(crypto::ring::default_provider());
        let trust = Arc::new(trust(tls, provider.clone())?);
        let identity = identity(tls)?;
        if identity.is_none() && settings.remote.is_none() {
            let problem = Problem::new("listening with TLS needs a certificate");
            return Err(problem.hint("use a profile with sip.tls.certificate and sip.tls.key"));
        }

        let client = ClientConfig::builder_with_provider(provider.clone())
            .with_safe_default_protocol_versions()
            .map_err(|error| unusable(&error))?;
        let client = client.dangerous().with_custom_certificate_verifier(trust.clone());
        let Some((chain, key)) = identity else {
            let connector = Arc::new(client.with_no_client_auth()).into();
            return Ok(Self { connector, acceptor: None, name: server_name(settings)? });
        };
        let client = client.with_client_auth_cert(chain.clone(), key.clone_key());

        let server = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .map_err(|error| unusable(&error))?;
        let server = if tls.require_client_certificate {
            server.with_client_cert_verifier(trust)
        } else {
            server.with_no_client_auth()
        };
        let server = server.with_single_cert(chain, key);
        Ok(Self {
            connector: Arc::new(client.map_err(|error| unusable(&error))?).into(),
            acceptor: Some(Arc::new(server.map_err(|error| unusable(&error))?).into()),
            name: server_name(settings)?,
        })
    }

    /// The name that the certificate of the server at `ip` shall bear.
    pub fn name_of(&self, ip: IpAddr) -> ServerName<'static> {
        self.name.clone().unwrap_or_else(|| ip.into())
    }
}

fn server_name(settings: &Settings) -> Result<Option<ServerName<'static>>, Problem> {
    match (&settings.tls.server_name, &settings.remote) {
        (Some(name), _) => ServerName::try_from(name.value.clone())
            .map(Some)
            .map_err(|_| name.place.problem(format!("`{}` is not a host name or address", name.value))),
        (None, remote) => Ok(remote.as_ref().and_then(|remote| remote.host.clone().try_into().ok())),
    }
}

fn trust(tls: &Tls, provider: Arc<crypto::CryptoProvider>) -> Result<Trust, Problem> {
    let (mut roots, mut named) = (RootCertStore::empty(), Vec::new());
    match &tls.ca {
        Some(file) => {
            named = certificates(file)?;
            for certificate in &named {
                let wrong = |error| file.place.problem(format!("{} is no authority: {error}", file.value));
                roots.add(certificate.clone()).map_err(wrong)?;
            }
        }
        None => drop(roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs)),
    }
    Ok(Trust::new(roots, named, tls.verify, provider))
}

type Identity = (Vec<CertificateDer<'static>>, PrivateKeyDer<'static>);

fn identity(tls: &Tls) -> Result<Option<Identity>, Problem> {
    let certificate = match (&tls.certificate, &tls.key) {
        (Some(certificate), _) => certificate,
        (None, Some(key)) => return Err(key.place.problem("a key needs sip.tls.certificate beside it")),
        (None, None) => return Ok(None),
    };
    let chain = certificates(certificate)?;
    let file = tls.key.as_ref().unwrap_or(certificate);
    let key = PrivateKeyDer::from_pem_slice(named_file(file)?.text.as_bytes()).map_err(|_| {
        let problem = file.place.problem(format!("{} holds no private key", file.value));
        problem.hint("sip.tls.key names a PEM file with a key that is not encrypted")
    })?;
    Ok(Some((chain, key)))
}

fn certificates(file: &Located<String>) -> Result<Vec<CertificateDer<'static>>, Problem> {
    let found: Result<Vec<_>, _> =
        CertificateDer::pem_slice_iter(named_file(file)?.text.as_bytes()).collect();
    let found = found.ok().filter(|found| !found.is_empty());
    found.ok_or_else(|| file.place.problem(format!("{} holds no PEM certificate", file.value)))
}
