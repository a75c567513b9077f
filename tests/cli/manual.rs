//! Every `console` block of the manual is run, and must print what it shows and exit as that says.
#![cfg(unix)]

use crate::shell;
use std::fs;

#[test]
fn the_manuals_commands_print_what_it_shows() {
    let pages = fs::read_dir("docs")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .chain(["README.md".into()]);
    let mut pages_with_commands = Vec::new();
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        let blocks =
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
        let mut checked = 0;
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let outcome =
                shell(&format!("exec 2>&1; {}", command.replace("cargo run -q --", "sunzi")));
            let (now, expected) =
                ((outcome.out.trim_end(), outcome.status), (shown.trim_end(), status(shown)));
            assert_eq!(now, expected, "{}: {command}", page.display());
            checked += 1;
        }
        // A command in a block of another kind would go unchecked. morning.rs runs those.
        let mornings = text.split("```text morning").skip(1).map(|rest| rest.split("\n```").next());
        let in_mornings: usize =
            mornings.flatten().map(|block| block.matches("\n$ ").count()).sum();
        assert_eq!(checked + in_mornings, text.matches("\n$ ").count(), "{}", page.display());
        pages_with_commands.extend(page.file_stem().filter(|_| checked > 0).map(ToOwned::to_owned));
    }
    pages_with_commands.sort();
    assert_eq!(pages_with_commands, ["README", "command-line", "limits", "methods", "puzzles"]);
}

fn status(shown: &str) -> i32 {
    let says = |label| shown.lines().any(|line| line.starts_with(label));
    if says("error:") || says("limit reached:") { 2 } else { says("no solution:").into() }
}
