#include "cli/command_line.hpp"

#include <CLI/CLI.hpp>

#include "cli/commands.hpp"
#include "model/error.hpp"
#include "model/text.hpp"

namespace toplab {
namespace {

// CLI11 would read "010" as octal and wrap "-1" round, where users mean plain decimal numbers.
std::string keepPlainDigits(std::string& text) {
  if (text.empty() || text.find_first_not_of("0123456789") != std::string::npos) {
    return "expected a whole number of 0 or more, not \"" + text + "\"";
  }
  text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
  return "";
}

void requireKnownCommand(const std::string& word, const std::vector<Command>& commands) {
  if (word.starts_with('-') || std::ranges::count(commands, word, &Command::name) > 0) return;
  std::vector<std::string> names(commands.size());
  std::ranges::transform(commands, names.begin(), &Command::name);
  throw InputError("There is no subcommand \"" + word + "\". They are " + spokenList(names) + ".");
}

template <class T>
void declareArgument(CLI::App& parser, const Argument& argument, T& target) {
  if constexpr (std::is_same_v<T, bool>) {
    parser.add_flag(argument.name, target, argument.help);
  } else {
    CLI::Option* option = parser.add_option(argument.name, target, argument.help);
    option->required(argument.isRequired);
    using Value = typename CLI::detail::wrapped_type<T, T>::type;
    constexpr bool isNumber = std::is_arithmetic_v<Value> && !std::is_same_v<T, std::string>;
    option->type_name(!isNumber                   ? (argument.name[0] == '-' ? "TEXT" : "")
                      : std::is_integral_v<Value> ? "N"
                                                  : "X");
    if (isNumber && std::is_integral_v<Value>)
      option->transform(CLI::Validator(keepPlainDigits, ""));
    if (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) option->capture_default_str();
  }
}

}  // namespace

ExitCode runCommandLine(std::vector<std::string> words, Console& console) {
  CLI::App parser("TOP Lab: heuristics, experiments and an optimiser for team orienteering.",
                  "toplab");
  parser.set_version_flag("--version", TOPLAB_VERSION);
  parser.require_subcommand(0, 1);
  parser.failure_message([](const CLI::App* app, const CLI::Error& error) {
    const auto chosen = app->get_subcommands();
    const std::string command = chosen.empty() ? "toplab" : "toplab " + chosen[0]->get_name();
    return "toplab: " + std::string(error.what()) + "\nRun \"" + command + " --help\" for more.\n";
  });
  parser.footer(
      "FILE is a path, - for standard input, or the name of a built-in instance such as p5.2.r.\n"
      "Run \"toplab SUBCOMMAND --help\" for its flags.");
  const std::vector<Command> commands = allCommands();
  for (const Command& command : commands) {
    CLI::App& subparser = *parser.add_subcommand(command.name, command.summary);
    subparser.footer("Example:\n  " + command.example);
    for (const Argument& argument : command.arguments) {
      std::visit([&](auto* target) { declareArgument(subparser, argument, *target); },
                 argument.target);
    }
  }
  try {
    if (!words.empty()) requireKnownCommand(words.front(), commands);
    std::reverse(words.begin(), words.end());  // CLI11 takes them from the back.
    parser.parse(words);
    for (const Command& command : commands) {
      if (parser.got_subcommand(command.name)) return command.run(console);
    }
    console.err << parser.help();
    return kExitBadInput;
  } catch (const CLI::ParseError& error) {
    return parser.exit(error, console.out, console.err) == 0 ? kExitSuccess : kExitBadInput;
  } catch (const InputError& error) {
    console.err << "toplab: " << error.what() << '\n';
    return kExitBadInput;
  } catch (const std::exception& error) {
    console.err << "toplab: internal error: " << error.what() << '\n';
    return kExitInternalError;
  }
}

}  // namespace toplab
