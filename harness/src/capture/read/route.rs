//! Where a message goes from and to.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use super::events::Address;

/// One direction between two sockets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Flow {
    pub from: SocketAddr,
    pub to: SocketAddr,
}

/// Two hosts, in no direction.
pub(super) type Hosts = (IpAddr, IpAddr);

impl Flow {
    /// For a message that was recorded without its addresses.
    pub const UNKNOWN: Self =
        Self::between(IpAddr::V4(Ipv4Addr::UNSPECIFIED), IpAddr::V4(Ipv4Addr::UNSPECIFIED));

    pub const fn between(from: IpAddr, to: IpAddr) -> Self {
        Self { from: SocketAddr::new(from, 0), to: SocketAddr::new(to, 0) }
    }

    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }

    pub fn hosts(self) -> Hosts {
        (self.from.ip().min(self.to.ip()), self.from.ip().max(self.to.ip()))
    }

    pub fn route(self) -> Route {
        Route { from: Address::Socket(self.from), to: Address::Socket(self.to), channel: 0 }
    }
}

/// One direction of any link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Route {
    pub from: Address,
    pub to: Address,
    /// Which D-channel, where several lie between the same two addresses.
    pub channel: u64,
}

impl Route {
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}
