//! Arrays that are stored as their bytes, so that loading one is one copy however many items it has.

use std::ops::Deref;

use bytemuck::Pod;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Debug)]
pub(crate) struct Flat<T>(pub Vec<T>);

/// A list of lists, in two allocations.
#[derive(Debug, Serialize, Deserialize)]
#[serde(bound = "T: Pod")]
pub(crate) struct Lists<T> {
    ends: Flat<u32>,
    items: Flat<T>,
}

impl<T> Default for Flat<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Flat<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Pod> Serialize for Flat<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(bytemuck::cast_slice(&self.0))
    }
}

impl<'de, T: Pod> Deserialize<'de> for Flat<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <&[u8]>::deserialize(deserializer).map(|bytes| Self(bytemuck::pod_collect_to_vec(bytes)))
    }
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self { ends: Flat::default(), items: Flat::default() }
    }
}

impl<T: Pod> Lists<T> {
    /// `count` lists, from pairs of a list's number and an item for it.
    pub(crate) fn grouped(count: usize, mut pairs: Vec<(u32, T)>) -> Self {
        pairs.sort_by_key(|(list, _)| *list);
        let mut end = 0;
        let ends = (0..count as u32).map(|list| {
            end += pairs[end..].iter().take_while(|(other, _)| *other == list).count();
            end as u32
        });
        Self { ends: Flat(ends.collect()), items: Flat(pairs.iter().map(|(_, item)| *item).collect()) }
    }

    /// Appends a list, and returns its number.
    pub(crate) fn push(&mut self, list: &[T]) -> u32 {
        self.items.0.extend_from_slice(list);
        self.ends.0.push(self.items.len() as u32);
        self.ends.len() as u32 - 1
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, list: u32) -> &[T] {
        let start = list.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.items[start as usize..self.ends[list as usize] as usize]
    }
}

impl Lists<u8> {
    /// A list that was pushed as text.
    pub(crate) fn text(&self, list: u32) -> &str {
        std::str::from_utf8(self.get(list)).unwrap_or_default()
    }
}
