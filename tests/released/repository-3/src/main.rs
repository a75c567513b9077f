fn main() -> std::process::ExitCode {
    sunzi::runner::main(advent::DAYS)
}
