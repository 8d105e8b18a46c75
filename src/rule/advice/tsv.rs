//! Reads the files of `tables/` where they lie in the binary, so that nothing is built at start-up.

/// Tab-separated text. Lines that start with `#` are comments, and the first other line names the columns.
#[derive(Clone, Copy)]
pub(super) struct Tsv(pub(super) &'static str);

/// One line of a [`Tsv`].
#[derive(Clone, Copy)]
pub(super) struct Row {
    header: &'static str,
    line: &'static str,
}

impl Tsv {
    pub(super) fn columns(self) -> impl Iterator<Item = &'static str> {
        self.header().split('\t')
    }

    pub(super) fn rows(self) -> impl Iterator<Item = Row> {
        let header = self.header();
        self.lines().skip(1).map(move |line| Row { header, line })
    }

    fn header(self) -> &'static str {
        self.lines().next().unwrap_or_default()
    }

    fn lines(self) -> impl Iterator<Item = &'static str> {
        self.0.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    }
}

impl Row {
    /// The cell's text. An empty cell, and one that holds only `-`, states no fact.
    pub(super) fn cell(self, column: &str) -> Option<&'static str> {
        let mut cells = self.header.split('\t').zip(self.line.split('\t'));
        let (_, cell) = cells.find(|(name, _)| *name == column)?;
        (!cell.is_empty() && cell != "-").then_some(cell)
    }

    /// The words of a cell that holds a list.
    pub(super) fn words(self, column: &str) -> impl Iterator<Item = &'static str> + use<> {
        self.cell(column).unwrap_or_default().split_whitespace()
    }

    #[cfg(test)]
    pub(super) fn is_whole(self) -> bool {
        self.header.split('\t').count() == self.line.split('\t').count()
    }
}
