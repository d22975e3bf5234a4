using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;

namespace Compliance.Engine.Tests.Files;

public sealed class FileTests : IDisposable
{
    private const string Text = "title: 髙﨑①表示～\r\n";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_encoding_gives_the_same_text()
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, TextFile.CodePage932 })
        {
            Assert.Equal(Text, TextFile.Read(_scratch.Write("管路 1.yaml", encoding.GetBytes(Text))).Text);
            Assert.Equal(Text, TextFile.Decode("marked", [.. encoding.GetPreamble(), .. encoding.GetBytes(Text)]).Text);
        }
    }

    [Theory]
    [InlineData(new byte[0], "empty")]
    [InlineData(new byte[] { 0xEF, 0xBB, 0xBF, 13, 10 }, "empty")]
    [InlineData(new byte[] { 0x50, 0x4B, 3, 4, 20, 0, 0, 0 }, "binary")]
    [InlineData(new byte[] { 0x25, 0x50, 0x44, 0x46, 0x2D, 0x31 }, "binary")]
    [InlineData(new byte[] { 0x61, 0x3A, 0x20, 0x81, 0x20 }, "encoding")]
    [InlineData(new byte[] { 0xEF, 0xBB, 0xBF, 0x8A, 0xC7 }, "encoding")]
    public void What_is_not_text_is_named(byte[] bytes, string says) => Assert.Contains(says, Refusal(() => TextFile.Decode("a", bytes)));

    [Fact]
    public void Bytes_that_only_happen_to_be_code_page_932_are_not_read_as_that()
    {
        byte[] damaged = [.. "a: 1\nb: 耐震計算"u8, 0xB0], eucJp = [.. "b: "u8, 0xA5, 0xC0, 0xA5, 0xAF, 0xA5, 0xBF];
        Assert.NotEmpty(TextFile.CodePage932.GetString(damaged) + TextFile.CodePage932.GetString(eucJp));
        Assert.StartsWith("p:2:8 ", Refusal(() => TextFile.Decode("p", damaged)));
        Assert.Contains("encoding", Refusal(() => TextFile.Decode("p", eucJp)));
        Assert.Equal("b: ﾀﾞｸﾀｲﾙ･K", TextFile.Decode("p", TextFile.CodePage932.GetBytes("b: ﾀﾞｸﾀｲﾙ･K")).Text);
    }

    [Fact]
    public void A_file_that_cannot_be_read_says_why()
    {
        Assert.Contains("10 MB", Refusal(() => TextFile.Read(_scratch.Write("pipe.yaml", new byte[(10 << 20) + 1]))));
        Assert.Contains("Did you mean 'pipe.yaml'?", Refusal(() => TextFile.Read(_scratch.PathOf("pipe.yml"))));
        Assert.Contains("a folder", Refusal(() => TextFile.Read(_scratch.Folder)));
        Assert.Contains("not a file name", Refusal(() => TextFile.Read("")));
    }

    [Fact]
    public void A_write_replaces_the_file_and_leaves_nothing_else()
    {
        var path = _scratch.Write("計算書.pdf", "old");
        AtomicFile.Write(path, stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write("new");
            writer.Flush();
            Assert.Equal("old", File.ReadAllText(path));
        });
        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    [Fact]
    public void A_full_disk_is_named_and_loses_nothing()
    {
        var path = _scratch.Write("a.pdf", "old");
        var full = new IOException("", OperatingSystem.IsWindows() ? unchecked((int)0x80070070) : 28);
        Assert.Contains("disk is full", Refusal(() => AtomicFile.Write(path, _ => throw full)));
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_scratch.Folder))));
    }

    [Fact]
    public void A_place_that_cannot_be_written_says_why()
    {
        var path = _scratch.Write("a.pdf", "old");
        using (File.Open(path, FileMode.Open, FileAccess.Read, FileShare.Read))
            Assert.Contains("open in another program", Refusal(() => AtomicFile.Write(path, [1])));
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Contains("folder to write in does not exist", Refusal(() => AtomicFile.Write(_scratch.PathOf("no/a.pdf"), [1])));
        Assert.Contains("a folder", Refusal(() => AtomicFile.Write(_scratch.Folder, [1])));
    }

    [Fact]
    public void A_write_goes_through_a_link_and_keeps_the_files_mode()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links and modes are Unix's.");
            return;
        }
        var path = _scratch.Write("a.yaml", "old");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        AtomicFile.Write(File.CreateSymbolicLink(_scratch.PathOf("link.yaml"), path).FullName, "new"u8.ToArray());
        Assert.Equal(("new", UnixFileMode.UserRead | UnixFileMode.UserWrite), (File.ReadAllText(path), File.GetUnixFileMode(path)));
    }

    private static string Refusal(Action act) => Assert.Throws<InputException>(act).Message;
}
