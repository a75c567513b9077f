fn main() -> std::process::ExitCode {
    sunzi::serve(advent::DAYS)
}
