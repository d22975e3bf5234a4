using Compliance.Cli;
using Compliance.Cli.Output;

HeadStart.For(args);
using var terminal = Terminal.OfProcess(args);
return Application.Run(args, terminal);
