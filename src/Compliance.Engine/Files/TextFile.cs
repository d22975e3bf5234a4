using System.Text;
using System.Text.Unicode;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Documents;

namespace Compliance.Engine.Files;

/// <summary>Reads text as Windows editors save it: UTF-8, UTF-16 or code page 932.</summary>
internal static class TextFile
{
    /// <summary>Shift_JIS with the Windows extensions. It throws on bytes that are not of it.</summary>
    public static Encoding CodePage932 =>
        CodePagesEncodingProvider.Instance.GetEncoding(932, EncoderFallback.ExceptionFallback, new SecondCodes(DecoderFallback.ExceptionFallback))!;

    public static SourceText Read(string path) => Decode(path, ReadBytes(path, Limits.FileMegabytes));

    /// <summary>A whole file, even one that is open in Excel; a larger one is refused unread.</summary>
    public static byte[] ReadBytes(string path, int megabytes)
    {
        try
        {
            using var stream = Open(path);
            var most = (long)megabytes << 20;
            if (stream.CanSeek && stream.Length > most)
                throw FileFaults.TooLarge(path, megabytes);
            // A pipe or a device does not know its length.
            using var bytes = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
            var buffer = new byte[16384];
            while (stream.Read(buffer) is > 0 and var count)
                bytes.Write(buffer, 0, bytes.Length + count <= most ? count : throw FileFaults.TooLarge(path, megabytes));
            return bytes.ToArray();
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            throw FileFaults.Reading(path, fault);
        }
    }

    /// <summary>Opens a file to read, or says clearly why not.</summary>
    public static FileStream Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
            throw FileFaults.BadName(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception fault) when (FileFaults.IsRefusal(fault))
        {
            throw FileFaults.Reading(path, fault);
        }
    }

    public static SourceText Decode(string name, byte[] bytes)
    {
        if (bytes.Length > Limits.FileMegabytes << 20)
            throw FileFaults.TooLarge(name, Limits.FileMegabytes);
        string text;
        try
        {
            // Old editors end a file with Ctrl-Z.
            text = Detect(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A');
        }
        catch (DecoderFallbackException)
        {
            throw IsBinary(bytes) ? Binary(name) : Undecodable(name, bytes);
        }
        if (HasControls(text) || bytes.AsSpan().StartsWith("%PDF-"u8))
            throw Binary(name);
        return string.IsNullOrWhiteSpace(text) ? throw FileFaults.Empty(name) : new SourceText(name, text);
    }

    /// <summary>The encoding of these bytes, which throws on any that are not of it.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
        // No other text has zero bytes, and UTF-16 has one in each ASCII character.
        _ when bytes.Contains((byte)0) => Utf16(bigEndian: ZerosLead(bytes)),
        _ when bytes is [0xEF, 0xBB, 0xBF, ..] || Utf8.IsValid(bytes) || Lookalikes.IsDamagedUtf8(bytes) || Lookalikes.IsEucJp(bytes) =>
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
        _ => CodePage932,
    };

    private static UnicodeEncoding Utf16(bool bigEndian) => new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    private static bool ZerosLead(ReadOnlySpan<byte> bytes)
    {
        var lead = 0;
        for (var i = 0; i < Math.Min(bytes.Length, 65536); i++)
            lead += bytes[i] != 0 ? 0 : i % 2 == 0 ? 1 : -1;
        return lead > 0;
    }

    private static bool HasControls(string text)
    {
        foreach (var c in text)
        {
            if (c <= '\b')
                return true;
        }
        return false;
    }

    private static bool IsBinary(ReadOnlySpan<byte> bytes) => bytes.ContainsAnyInRange((byte)0, (byte)8) || bytes.StartsWith("%PDF-"u8);

    private static InputException Binary(string name) =>
        FileFaults.About(
            name, new("テキストではなく、バイナリのファイルです。", "This is a binary file, not text."), new("YAML か JSON のファイルを指定してください。", "Give a YAML or JSON file."));

    private static InputException Undecodable(string name, byte[] bytes)
    {
        var lenient = (Encoding)Detect(bytes).Clone();
        var marking = new DecoderReplacementFallback("\uFFFD");
        lenient.DecoderFallback = lenient.CodePage == 932 ? new SecondCodes(marking) : marking;
        var source = new SourceText(name, lenient.GetString(bytes).TrimStart('\uFEFF'));
        return new InputException(
            new("読めない文字があります。文字コードが UTF-8、UTF-16、Shift_JIS のいずれでもないか、混在しています。",
                "A character cannot be read: the file's encoding is mixed, or none of UTF-8, UTF-16 and Shift_JIS (code page 932)."),
            new("その文字を直し、UTF-8 で保存し直してください。", "Mend that character, and save the file as UTF-8."),
            new LineMap(source).At(Math.Max(0, source.Text.IndexOf('\uFFFD', StringComparison.Ordinal)), 1));
    }
}
