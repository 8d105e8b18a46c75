//! Splits a file into its YAML documents, so that a broken one spares the others.

/// Each document with the number of lines before it. The YAML parser would give up on the file at its first error.
pub(crate) fn split_documents(text: &str) -> Vec<(usize, &str)> {
    let (mut documents, mut start, mut lines_before, mut offset) = (Vec::new(), 0, 0, 0);
    for (number, line) in text.split_inclusive('\n').enumerate() {
        if is_separator(line) {
            documents.push((lines_before, &text[start..offset]));
            (start, lines_before) = (offset, number);
        }
        offset += line.len();
    }
    documents.push((lines_before, &text[start..]));
    documents
}

pub(crate) fn is_separator(line: &str) -> bool {
    line.strip_prefix("---").is_some_and(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// The first line of a document that is neither blank, a comment nor a marker, and its number.
pub(crate) fn first_content_line(document: &str) -> Option<(&str, usize)> {
    document.lines().zip(1..).find(|(line, _)| {
        let line = if is_separator(line) { line[3..].trim() } else { line.trim() };
        !line.is_empty() && line != "..." && !line.starts_with(['#', '%'])
    })
}
