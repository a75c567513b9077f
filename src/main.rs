//! The `sunzi` command.

fn main() -> std::process::ExitCode {
    sunzi::commands::main()
}
