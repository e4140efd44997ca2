//! Writes what a carrier sent and received as pcapng, with made-up link, IP and transport headers.

mod sketch;

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::net::{IpAddr, Ipv6Addr, SocketAddr};
use std::sync::mpsc::{SyncSender, sync_channel};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, UNIX_EPOCH};

use etherparse::{IpHeaders, PacketBuilder, PacketBuilderStep};
use pcap_file::DataLink;
use pcap_file::pcapng::blocks::enhanced_packet::{EnhancedPacketBlock, EnhancedPacketOption};
use pcap_file::pcapng::blocks::interface_description::InterfaceDescriptionBlock;
use pcap_file::pcapng::blocks::opt_common::CommonOption;
use pcap_file::pcapng::{PcapNgWriteError, PcapNgWriter};

use crate::link::{Packet, Path, Tap};
pub(crate) use sketch::SipSketch;

/// Leaves room for the IP and TCP headers in an IP packet of 65535 octets.
const LARGEST_SEGMENT: usize = 32 << 10;
const WRITTEN_AT_ONCE: usize = 128 << 10;
const PACKETS_IN_A_BATCH: usize = 256;
const WAITING_BATCHES: usize = 8;
const HOP_LIMIT: u8 = 64;

/// Wireshark goes by the port before it looks at the content, so it would not see SIP on these.
static CLAIMED_PORTS: LazyLock<Vec<u16>> = LazyLock::new(|| {
    let lines = include_str!("claimed-ports.txt").lines().filter(|line| !line.starts_with('#'));
    let ranges = lines.flat_map(str::split_whitespace).filter_map(|range| {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        Some(first.parse().ok()?..=last.parse().ok()?)
    });
    ranges.flatten().collect()
});
/// Above every claimed port, and above those that Linux hands out.
const FIRST_STAND_IN_PORT: u16 = 61000;

/// A pcapng file that any number of [`Tap`]s write to. It has a thread of its own, so that no call waits for the disk.
pub(crate) struct Recorder {
    batch: Arc<Mutex<Vec<Packet>>>,
    /// An empty batch is the last.
    batches: SyncSender<Vec<Packet>>,
    /// The first error ends it.
    writing: JoinHandle<io::Result<()>>,
}

impl Recorder {
    pub fn create(path: &std::path::Path) -> io::Result<Self> {
        let mut writer = Writer::new(BufWriter::with_capacity(WRITTEN_AT_ONCE, File::create(path)?))?;
        let (batches, waiting) = sync_channel::<Vec<Packet>>(WAITING_BATCHES);
        let writing = std::thread::Builder::new().spawn(move || {
            let mut packets = waiting.into_iter().take_while(|batch| !batch.is_empty()).flatten();
            packets.try_for_each(|packet| writer.packet(&packet))?;
            writer.file.into_inner().flush()
        })?;
        Ok(Self { batch: Arc::default(), batches, writing })
    }

    pub fn tap(&self) -> Tap {
        let (batch, batches) = (self.batch.clone(), self.batches.clone());
        Arc::new(move |packet| {
            let mut batch = batch.lock().unwrap_or_else(PoisonError::into_inner);
            batch.push(packet);
            if batch.len() == PACKETS_IN_A_BATCH {
                batches.send(std::mem::take(&mut batch)).ok();
            }
        })
    }

    /// Closes the file, and reports the first error in writing it. Later packets are dropped.
    pub fn finish(self) -> io::Result<()> {
        let rest = std::mem::take(&mut *self.batch.lock().unwrap_or_else(PoisonError::into_inner));
        for batch in [rest, Vec::new()] {
            self.batches.send(batch).ok();
        }
        self.writing.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}

/// The file that a [`Recorder`] would make of these packets.
pub(crate) fn pcapng(packets: &[Packet]) -> io::Result<Vec<u8>> {
    let mut writer = Writer::new(Vec::new())?;
    packets.iter().try_for_each(|packet| writer.packet(packet))?;
    Ok(writer.file.into_inner())
}

struct Writer<W: Write> {
    file: PcapNgWriter<W>,
    /// The link type of each interface in the file.
    links: Vec<DataLink>,
    /// Octets so far in each direction of each TCP connection.
    sent: HashMap<(SocketAddr, SocketAddr), u32>,
}

impl<W: Write> Writer<W> {
    fn new(output: W) -> io::Result<Self> {
        let file = PcapNgWriter::new(output).map_err(io_error)?;
        let mut writer = Self { file, links: Vec::new(), sent: HashMap::new() };
        // Some readers refuse a file with no interface, which a run that sends nothing would leave.
        writer.interface(DataLink::ETHERNET)?;
        Ok(writer)
    }

    fn packet(&mut self, packet: &Packet) -> io::Result<()> {
        let time = packet.time.duration_since(UNIX_EPOCH).unwrap_or_default();
        match packet.path {
            Path::Udp { from, to } => {
                let headers = ip_headers(from, to).udp(shown_port(from), shown_port(to));
                let mut frame = Vec::with_capacity(headers.size(packet.payload.len()));
                headers.write(&mut frame, &packet.payload).map_err(io::Error::other)?;
                self.frame(DataLink::ETHERNET, time, &frame, port_remark(from, to))
            }
            Path::Tcp { from, to } => {
                packet.payload.chunks(LARGEST_SEGMENT).try_for_each(|data| self.segment(time, from, to, data))
            }
            Path::Lapd { from_network_side } => {
                // LINKTYPE_LINUX_LAPD as the network side records it: plain LAPD has no direction.
                let direction = if from_network_side { 4 } else { 0 };
                let header = [0, direction, 0x20, 0xfd, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0x30];
                self.frame(DataLink::LINUX_LAPD, time, &[&header[..], &packet.payload].concat(), None)
            }
        }
    }

    fn segment(&mut self, time: Duration, from: SocketAddr, to: SocketAddr, data: &[u8]) -> io::Result<()> {
        let acknowledged = self.sent.get(&(to, from)).copied().unwrap_or(1);
        let next = self.sent.entry((from, to)).or_insert(1);
        let headers = ip_headers(from, to).tcp(shown_port(from), shown_port(to), *next, u16::MAX);
        *next = next.wrapping_add(data.len() as u32);
        let mut frame = Vec::new();
        headers.psh().ack(acknowledged).write(&mut frame, data).map_err(io::Error::other)?;
        self.frame(DataLink::ETHERNET, time, &frame, port_remark(from, to))
    }

    fn frame(
        &mut self,
        link: DataLink,
        time: Duration,
        data: &[u8],
        remark: Option<String>,
    ) -> io::Result<()> {
        let comment = remark.map(|text| EnhancedPacketOption::Common(CommonOption::Comment(text.into())));
        let block = EnhancedPacketBlock {
            interface_id: self.interface(link)?,
            timestamp: time,
            original_len: data.len() as u32,
            data: data.into(),
            options: comment.into_iter().collect(),
        };
        self.file.write_pcapng_block(block).map(drop).map_err(io_error)
    }

    fn interface(&mut self, link: DataLink) -> io::Result<u32> {
        if let Some(index) = self.links.iter().position(|known| *known == link) {
            return Ok(index as u32);
        }
        self.file.write_pcapng_block(InterfaceDescriptionBlock::new(link, 0)).map_err(io_error)?;
        self.links.push(link);
        Ok(self.links.len() as u32 - 1)
    }
}

fn io_error(error: PcapNgWriteError) -> io::Error {
    match error {
        PcapNgWriteError::Io(error) => error,
        other => io::Error::other(other),
    }
}

fn ip_headers(from: SocketAddr, to: SocketAddr) -> PacketBuilderStep<IpHeaders> {
    let mac = |end: SocketAddr| {
        let ([.., host], [high, low]) = (as_v6(end.ip()).octets(), end.port().to_be_bytes());
        [2, 0, 0, host, high, low]
    };
    let ethernet = PacketBuilder::ethernet2(mac(from), mac(to));
    match (from.ip().to_canonical(), to.ip().to_canonical()) {
        (IpAddr::V4(from), IpAddr::V4(to)) => ethernet.ipv4(from.octets(), to.octets(), HOP_LIMIT),
        (from, to) => ethernet.ipv6(as_v6(from).octets(), as_v6(to).octets(), HOP_LIMIT),
    }
}

fn as_v6(address: IpAddr) -> Ipv6Addr {
    match address {
        IpAddr::V4(address) => address.to_ipv6_mapped(),
        IpAddr::V6(address) => address,
    }
}

fn shown_port(end: SocketAddr) -> u16 {
    CLAIMED_PORTS.binary_search(&end.port()).map_or(end.port(), |index| FIRST_STAND_IN_PORT + index as u16)
}

/// The packet comment that gives the true ports, where one is replaced.
fn port_remark(from: SocketAddr, to: SocketAddr) -> Option<String> {
    let replaced = shown_port(from) != from.port() || shown_port(to) != to.port();
    replaced
        .then(|| format!("Sent from {from} to {to}. Wireshark would take that port for another protocol."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_claimed_ports_are_replaced() {
        let shown = |port| shown_port(SocketAddr::from(([127, 0, 0, 1], port)));
        assert!(CLAIMED_PORTS.is_sorted());
        assert_eq!([5060, 5080, 1720, 40000].map(shown), [5060, 5080, 1720, 40000]);
        assert!([5061, 6001, 44818].map(shown).iter().all(|port| *port >= FIRST_STAND_IN_PORT));
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_full_disk_is_reported() {
        for packets in [1, 1000] {
            let recorder = Recorder::create("/dev/full".as_ref()).unwrap();
            let packet = Packet {
                time: UNIX_EPOCH,
                path: Path::Lapd { from_network_side: true },
                payload: vec![0; 99],
            };
            (0..packets).for_each(|_| recorder.tap()(packet.clone()));
            assert_eq!(recorder.finish().unwrap_err().kind(), io::ErrorKind::StorageFull);
        }
    }
}
