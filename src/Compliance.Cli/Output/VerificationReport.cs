using Compliance.Books.Verifying;
using Compliance.Engine.Text;

namespace Compliance.Cli.Output;

/// <summary>A verification as <c>verify</c> shows it.</summary>
internal static class VerificationReport
{
    public static void Print(Verification verification, string path, Terminal terminal)
    {
        void Section(string heading, IEnumerable<Localized> lines, Style style = Style.Plain)
        {
            if (!lines.Any())
                return;
            terminal.Out.WriteLine(heading);
            foreach (var line in lines)
                terminal.Out.WriteLine("  - " + terminal.Paint(terminal.Say(line), style));
            terminal.Out.WriteLine();
        }

        terminal.Out.WriteLine(terminal.Paint($"{path}  {verification.Result?.Project.Title}".TrimEnd(), Style.Bold));
        terminal.Out.WriteLine();
        Section(terminal.Say("問題点", "Faults"), verification.Findings.Select(finding => finding.Message), Style.Bad);
        Section(terminal.Say("確認できたこと", "Proved"), VerificationText.Proved(verification));
        Section(terminal.Say("署名", "Signatures"), verification.Signatures.Select(VerificationText.Describe));
        Section(terminal.Say("確認していないこと", "Not proved"), VerificationText.NotProved(verification));
        terminal.Out.WriteLine(terminal.Paint(terminal.Say(VerificationText.Headline(verification)), verification.IsVerified ? Style.Good : Style.Bad));
    }
}
