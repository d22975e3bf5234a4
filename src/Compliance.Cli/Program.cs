using Compliance.Cli;
using Compliance.Cli.Output;

using var terminal = Terminal.OfProcess(args);
return Application.Run(args, terminal);
