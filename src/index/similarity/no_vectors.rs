//! Stands in for the `vectors` module in a build without that feature.

use super::catalog::Catalog;
use super::fusion::{Cosines, Request};
use super::{Background, Check};
use crate::config::Config;
use crate::event::Events;
use crate::{Error, Result};

pub(super) struct Vectors;

impl Vectors {
    pub(super) fn new(_: &Config, _: bool, _: Events, _: Option<Background>) -> Self {
        Self
    }

    pub(super) fn sync(&self, _: &Catalog) -> Result<usize> {
        Err(left_out())
    }

    pub(super) fn embed_starter(&self, _: &Catalog) -> Result<()> {
        Err(left_out())
    }

    pub(super) fn cosines(&self, _: &Catalog, _: &Request) -> Result<Option<Cosines>> {
        Err(left_out())
    }

    pub(super) fn diagnose(&self) -> Vec<Check> {
        vec![Check::of("model", Err(left_out()))]
    }
}

fn left_out() -> Error {
    let fix = "Build with it, or set `embedding: {enabled: false}` in config.yaml.";
    Error::unavailable("the model", "this build lacks the `vectors` feature", fix)
}
