//! Which certificates TLS accepts. Whoever shows one must always hold its key.

use std::sync::Arc;

use tokio_rustls::rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use tokio_rustls::rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use tokio_rustls::rustls::crypto::{self, CryptoProvider, WebPkiSupportedAlgorithms};
use tokio_rustls::rustls::pki_types::{CertificateDer, ServerName, UnixTime};
use tokio_rustls::rustls::server::danger::{ClientCertVerified, ClientCertVerifier};
use tokio_rustls::rustls::server::{ParsedCertificate, WebPkiClientVerifier};
use tokio_rustls::rustls::{
    CertificateError, DigitallySignedStruct, DistinguishedName, Error, RootCertStore, SignatureScheme,
};

#[derive(Debug)]
pub(super) struct Trust {
    roots: Arc<RootCertStore>,
    /// Those in `ca`.
    named: Vec<CertificateDer<'static>>,
    verifies_servers: bool,
    /// `None` if there is no authority at all.
    clients: Option<Arc<dyn ClientCertVerifier>>,
    algorithms: WebPkiSupportedAlgorithms,
}

impl Trust {
    pub fn new(
        roots: RootCertStore,
        named: Vec<CertificateDer<'static>>,
        verifies_servers: bool,
        provider: Arc<CryptoProvider>,
    ) -> Self {
        let (roots, algorithms) = (Arc::new(roots), provider.signature_verification_algorithms);
        let clients = WebPkiClientVerifier::builder_with_provider(roots.clone(), provider).build().ok();
        Self { roots, named, verifies_servers, clients, algorithms }
    }

    /// A certificate that itself stands in `ca` need only be in date. `openssl req -x509` makes one that is
    /// an authority and has no subjectAltName, and either would otherwise rule it out.
    fn unless_named(&self, certificate: &CertificateDer, error: Error) -> Result<(), Error> {
        use CertificateError::{Expired, ExpiredContext, NotValidYet, NotValidYetContext};
        match error {
            Error::InvalidCertificate(
                Expired | ExpiredContext { .. } | NotValidYet | NotValidYetContext { .. },
            ) => Err(error),
            _ if self.named.iter().any(|named| named[..] == certificate[..]) => Ok(()),
            _ => Err(error),
        }
    }
}

/// Both traits ask for these.
macro_rules! verify_signatures {
    () => {
        fn verify_tls12_signature(
            &self,
            message: &[u8],
            certificate: &CertificateDer,
            signature: &DigitallySignedStruct,
        ) -> Result<HandshakeSignatureValid, Error> {
            crypto::verify_tls12_signature(message, certificate, signature, &self.algorithms)
        }

        fn verify_tls13_signature(
            &self,
            message: &[u8],
            certificate: &CertificateDer,
            signature: &DigitallySignedStruct,
        ) -> Result<HandshakeSignatureValid, Error> {
            crypto::verify_tls13_signature(message, certificate, signature, &self.algorithms)
        }

        fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
            self.algorithms.supported_schemes()
        }
    };
}

impl ServerCertVerifier for Trust {
    fn verify_server_cert(
        &self,
        certificate: &CertificateDer,
        chain: &[CertificateDer],
        name: &ServerName,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        if self.verifies_servers {
            let parsed = ParsedCertificate::try_from(certificate)?;
            verify_server_cert_signed_by_trust_anchor(&parsed, &self.roots, chain, now, self.algorithms.all)
                .and_then(|()| verify_server_name(&parsed, name))
                .or_else(|error| self.unless_named(certificate, error))?;
        }
        Ok(ServerCertVerified::assertion())
    }

    verify_signatures!();
}

impl ClientCertVerifier for Trust {
    fn root_hint_subjects(&self) -> &[DistinguishedName] {
        self.clients.as_ref().map_or(&[], |clients| clients.root_hint_subjects())
    }

    fn verify_client_cert(
        &self,
        certificate: &CertificateDer,
        chain: &[CertificateDer],
        now: UnixTime,
    ) -> Result<ClientCertVerified, Error> {
        let clients = self.clients.as_ref().ok_or(CertificateError::UnknownIssuer)?;
        let verified = clients.verify_client_cert(certificate, chain, now);
        verified
            .or_else(|error| self.unless_named(certificate, error).map(|()| ClientCertVerified::assertion()))
    }

    verify_signatures!();
}
