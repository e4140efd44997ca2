//! `isitest swmi`

use std::fmt::Write;
use std::path::PathBuf;

use tokio::net::TcpListener;
use tokio::sync::mpsc;

use super::{Ending, Status, print, warn};
use crate::link::{Link, pss1, sip, upper_tester};
use crate::runner::{self, Radios, Variant};
use crate::source::Problem;
use crate::suite::{Iut, Profile, Selection, Setup, UpperTester};
use crate::swmi::{self, Swmi};
use crate::wire::Carrier;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Where to listen: sip:HOST:PORT or pss1:HOST:PORT, with `;transport=…` if wanted. Port 0 takes a free one
    /// [default: the IUT's address in the profile, or sip:127.0.0.1:5060]
    #[arg(long, value_name = "ADDRESS")]
    listen: Option<String>,
    /// Play the IUT that this profile describes: its address, identities, PICS and layouts
    #[arg(long, visible_alias = "iut", value_name = "PROFILE")]
    profile: Option<PathBuf>,
    /// The carrier to listen on, if --listen does not say
    #[arg(long, value_name = "sip|pss1")]
    carrier: Option<Carrier>,
    /// Serve the upper tester's JSON lines on this TCP address [default: the profile's `upper_tester.tcp`]
    #[arg(long, value_name = "HOST:PORT")]
    upper_tester: Option<String>,
    /// Offer this subscriber as a radio that takes AT commands: on a new pseudo-terminal, or on a TCP address.
    /// May be repeated
    #[arg(long = "radio", value_name = "SSI[=HOST:PORT]", value_parser = radio)]
    radios: Vec<(u32, Option<String>)>,
    /// Make this mistake. May be repeated
    #[arg(long = "fault", value_name = "NAME")]
    faults: Vec<String>,
    /// Behave in this unusual but lawful way
    #[arg(long, value_name = "NAME")]
    personality: Option<String>,
    /// List the faults and personalities, and exit
    #[arg(long)]
    list: bool,
}

pub(super) fn run(args: Args) -> Ending {
    if args.list {
        print(&variants())?;
        return Ok(Status::Well);
    }
    let variant = Variant::named(args.faults.iter().map(String::as_str), args.personality.as_deref())?;
    let iut = args.profile.as_ref().map(|path| path.display().to_string());
    let Setup { layouts, mut profile, .. } =
        Setup::load(&Selection { iut, carrier: args.carrier, ..Selection::default() })?;
    warn(&profile);
    runner::runtime()?.block_on(async {
        let link = open(args.listen.as_deref(), &mut profile).await?;
        let layouts = layouts.over(profile.carrier).into();
        let local = link.local.map_or(
            args.listen.clone().unwrap_or("the link in the profile".to_owned()),
            |address| match profile.carrier {
                Carrier::Sip => profile.sip.target(address),
                Carrier::Pss1 => format!("pss1:{address}"),
            },
        );
        let mut greeting = format!("listening on {local}\n");
        let (actor, acts) = mpsc::unbounded_channel();
        let stated = match profile.upper_tester.as_ref().and_then(UpperTester::general) {
            Some(UpperTester::Tcp(address)) => Some(address),
            _ => None,
        };
        if let Some(address) = args.upper_tester.as_ref().or(stated) {
            let unable = |error| Problem::new(format!("cannot serve the upper tester on {address}: {error}"));
            let listener = TcpListener::bind(address).await.map_err(unable)?;
            writeln!(greeting, "upper tester on {}", listener.local_addr().map_err(unable)?).ok();
            tokio::spawn(upper_tester::serve(listener, actor));
        }
        let swmi = Swmi::new(layouts, variant.config(&profile).into());
        let mut radios = Radios::none();
        for (index, (ssi, address)) in args.radios.iter().enumerate() {
            if args.radios[..index].iter().any(|(earlier, _)| earlier == ssi) {
                return Err(Problem::new(format!("radio {ssi} is given twice")).into());
            }
            let place = radios.offer(&swmi, *ssi, address.as_deref()).await?;
            writeln!(greeting, "radio {ssi} on {place}").ok();
        }
        print(&greeting)?;
        tokio::select! {
            () = runner::host(swmi, link, acts, radios) => Err(Problem::new("the carrier stopped").into()),
            _ = tokio::signal::ctrl_c() => Ok(Status::Well),
        }
    })
}

fn radio(text: &str) -> Result<(u32, Option<String>), &'static str> {
    let (ssi, address) = text.split_once('=').map_or((text, None), |(ssi, address)| (ssi, Some(address)));
    let ssi = ssi.parse().map_err(|_| "expected SSI or SSI=HOST:PORT, such as 1001=127.0.0.1:4001")?;
    Ok((ssi, address.map(str::to_owned)))
}

async fn open(listen: Option<&str>, profile: &mut Profile) -> Result<Link, Problem> {
    let usual = match profile.carrier {
        Carrier::Sip => "sip:127.0.0.1:5060",
        Carrier::Pss1 => "pss1:127.0.0.1:4029",
    };
    let Some(listen) = listen.or((profile.iut != Iut::External).then_some(usual)) else {
        return match profile.carrier {
            Carrier::Sip => sip::open(&profile.sip.mirrored(), None).await,
            Carrier::Pss1 => pss1::open(&profile.pss1.mirrored(), None).await,
        };
    };
    profile.carrier = if listen.to_lowercase().starts_with("pss1:") { Carrier::Pss1 } else { Carrier::Sip };
    match profile.carrier {
        Carrier::Sip => {
            profile.sip = profile.sip.mirrored().listening_at(listen)?;
            sip::open(&profile.sip, None).await
        }
        Carrier::Pss1 => pss1::open(&pss1::Settings::listening(listen)?, None).await,
    }
}

fn variants() -> String {
    let personalities = swmi::personalities().map(|one| format!("  {:<28} {}\n", one.name, one.about));
    let faults =
        swmi::faults().map(|one| format!("  {:<44} {:<20} {}\n", one.name, one.requirement, one.about));
    format!("Personalities:\n{}\nFaults:\n{}", personalities.collect::<String>(), faults.collect::<String>())
}
