//! Fetches a library from an address.

use std::net::IpAddr;
use std::time::Duration;

use reqwest::Url;
use reqwest::header::CONTENT_TYPE;

use super::document::{File, read_bounded};
use super::origin::Location;
use crate::{Error, Result, net};

pub(super) fn get(address: &str, offline: bool) -> Result<File> {
    let url = Url::parse(address).map_err(|cause| Error::invalid("the address", cause, "Check how it is written."))?;
    // Without its password and query, which may be secrets.
    let place = format!("{}://{}{}", url.scheme(), url.authority().rsplit('@').next().unwrap_or_default(), url.path());
    let check = |url: &Url| {
        let cause = "only https:// is read, since anyone on the way could change the rules";
        if is_private(url) {
            Ok(())
        } else {
            Err(Error::invalid(&place, cause, "Use https://, or download the file first."))
        }
    };
    check(&url)?;
    if offline {
        return Err(Error::unavailable(place, "downloads are off", "Leave out --offline, or download the file first."));
    }
    let failed = |cause: String| Error::unavailable(&place, cause, "Check the address, or download the file first.");
    let name = url.path_segments().and_then(|mut segments| segments.rfind(|segment| !segment.is_empty()));
    let name = name.or(url.host_str()).unwrap_or_default().to_owned();
    let response =
        net::client(Duration::from_secs(60))?.get(url).send().and_then(|response| response.error_for_status());
    let response = response.map_err(|cause| failed(net::causes(&cause.without_url())))?;
    check(response.url())?;
    let says_html = response.headers().get(CONTENT_TYPE).is_some_and(|kind| kind.as_bytes().starts_with(b"text/html"));
    let bytes = read_bounded(response).map_err(|cause| failed(net::causes(&cause)))?;
    if says_html && bytes.trim_ascii_start().starts_with(b"<") {
        return Err(Error::invalid(place, "it is a web page", "Give the address of the raw file."));
    }
    Ok(File { location: Location::Named(place.clone()), place, name, bytes })
}

/// Whether nobody else sees the traffic: it is encrypted, or never leaves this machine.
fn is_private(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let is_local = host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
    url.scheme() == "https" || (url.scheme() == "http" && is_local)
}
