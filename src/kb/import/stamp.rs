//! `source.digest`: what a rule was when it was imported, as in `9f2c41d07a6be513/-20/5d1c07aa93e4b260`.
//!
//! The priority stands apart from the hash because it depends on the rule's neighbours, and the next import needs to
//! know it even where the user has changed it. The last part is its [`Origin`], which version 0.1.0 did not write.

use super::origin::Origin;
use crate::Rule;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Stamp {
    pub content: u64,
    pub priority: i64,
}

impl Stamp {
    /// The rule as it is.
    pub(super) fn of(rule: &Rule) -> Self {
        Self { content: content(rule), priority: rule.priority }
    }

    /// The rule as it was imported.
    pub(super) fn on(rule: &Rule) -> Option<Self> {
        let content = u64::from_str_radix(digest_part(rule, 0)?, 16).ok()?;
        Some(Self { content, priority: digest_part(rule, 1)?.parse().ok()? })
    }

    pub(super) fn put_on(self, rule: &mut Rule, origin: Option<Origin>) {
        if let Some(source) = &mut rule.source {
            let origin = origin.map(|origin| format!("/{origin}")).unwrap_or_default();
            source.digest = Some(format!("{:016x}/{}{origin}", self.content, self.priority));
        }
    }
}

/// The file that a rule was last written from.
pub(super) fn origin(rule: &Rule) -> Option<Origin> {
    Origin::parse(digest_part(rule, 2)?)
}

fn digest_part(rule: &Rule, index: usize) -> Option<&str> {
    rule.source.as_ref()?.digest.as_ref()?.split('/').nth(index)
}

/// A hash of what a rule does and says. Renaming a rule or accepting a draft does not change it, and neither does a
/// field that a later version adds, since defaults are not written.
pub(super) fn content(rule: &Rule) -> u64 {
    let mut fields = serde_json::to_value(rule).unwrap_or_default();
    if let Some(fields) = fields.as_object_mut() {
        fields.retain(|key, _| !["name", "priority", "source", "recorded"].contains(&key.as_str()));
        if rule.collection() == crate::rule::DEFAULT_COLLECTION {
            fields.remove("collection");
        }
    }
    fields.sort_all_objects();
    xxhash_rust::xxh3::xxh3_64(fields.to_string().as_bytes())
}
