using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Compliance.Books.Reading;
using Compliance.Books.Signing;
using Compliance.Books.Tests.Pdf;
using Compliance.Books.Tests.Templates;
using Compliance.Books.Verifying;
using Compliance.Engine.Documents;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Solvers;

namespace Compliance.Books.Tests.Verifying;

/// <summary>A genuine book, and the tools with which it could be altered.</summary>
internal static class Forgery
{
    public static readonly byte[] Genuine = Book.Write(Sealed("")).Bytes;

    private static readonly Lazy<string> Editable = new(() => Encoding.Latin1.GetString(Genuine.Qpdf("--qdf", "--object-streams=disable")));

    /// <summary>The starter project, with a date seal and an image seal.</summary>
    public static Result Sealed(string changes)
    {
        const string Approvals = "approvals: [{role: 作成, name: 設計, date: 2026-04-01}, {role: 照査, seal: 印/check.png}, {role: 承認}]";
        var document = Starter.Result(changes).Project.Document.MergedWith((MapNode)DocumentReader.Read(new("seals.yaml", Approvals), new()));
        var options = new ProjectOptions { Seals = new Dictionary<string, byte[]> { ["印/check.png"] = Pngs.Red() } };
        return Calculator.Calculate(ProjectReader.Read(document, StandardCatalog.Rulesets, options));
    }

    public static Verification Verify(this byte[] pdf, VerifyOptions? options = null) =>
        BookVerifier.Verify(pdf, "book.pdf", options ?? new(StandardCatalog.Rulesets));

    public static List<string> Faults(this byte[] pdf, VerifyOptions? options = null) =>
        [.. pdf.Verify(options).Findings.Select(finding => finding.Message.En)];

    /// <summary>Runs qpdf on the book. An argument that is a byte array becomes a file.</summary>
    public static byte[] Qpdf(this byte[] pdf, params object[] arguments)
    {
        using var scratch = new Scratch();
        var options = arguments.Select((argument, i) => argument is byte[] bytes ? scratch.Write($"file{i}", bytes) : (string)argument);
        var run = Outside.Run("qpdf", [scratch.Write("in.pdf", pdf), .. options, "--warning-exit-0", scratch.PathOf("out.pdf")]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return File.ReadAllBytes(scratch.PathOf("out.pdf"));
    }

    /// <summary>Edits the genuine book as text, in qpdf's form for editing, and lets qpdf make a sound file of it again.</summary>
    /// <param name="after">The first match after this text is replaced.</param>
    public static byte[] Edited(string after, string pattern, MatchEvaluator replace)
    {
        var text = Editable.Value;
        var edited = new Regex(pattern).Replace(text, replace, 1, text.IndexOf(after, StringComparison.Ordinal));
        Assert.False(text == edited);

        // Its output is not text, so Outside.Run cannot collect it.
        using var scratch = new Scratch();
        var path = scratch.Write("edited.pdf", Encoding.Latin1.GetBytes(edited));
        using var process = Process.Start(new ProcessStartInfo(Outside.Program("fix-qdf"), [path]) { RedirectStandardOutput = true })!;
        using var mended = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(mended);
        return mended.ToArray();
    }

    public static byte[] Edited(string after, string pattern, string replacement) => Edited(after, pattern, match => match.Result(replacement));

    public static byte[] WithAttachment(this byte[] pdf, string name, Func<string, string> edit)
    {
        var text = Encoding.UTF8.GetString(new AttachedFiles(new PdfFile(pdf).Latest).Read(name, 10)!);
        Assert.False(text == edit(text));
        return pdf.Qpdf("--add-attachment", Encoding.UTF8.GetBytes(edit(text)), $"--key={name}", $"--filename={name}", "--replace", "--");
    }

    /// <summary>Appends an update, as a PDF editor does, leaving every earlier byte as it is.</summary>
    public static byte[] Updated(this byte[] pdf, Action<Revision, IncrementalUpdate> change)
    {
        var revision = new PdfFile(pdf).Latest;
        var update = new IncrementalUpdate(revision);
        change(revision, update);
        return update.Write();
    }

    public static string Deflated(byte[] data)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            zlib.Write(data);
        return $"<</Length {packed.Length}/Filter/FlateDecode>>stream\n{Encoding.Latin1.GetString(packed.ToArray())}\nendstream";
    }
}
