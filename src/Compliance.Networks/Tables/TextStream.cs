using System.Text;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Files;

namespace Compliance.Networks.Tables;

/// <summary>What <see cref="TextFile"/> does for a small file, for one that is too large to hold.</summary>
internal static class TextStream
{
    private const int Chunk = 1 << 16;

    /// <summary>Code page 932, which puts up with a character cut in half at the end of a DBF field.</summary>
    public static Encoding ShiftJis => CodePagesEncodingProvider.Instance.GetEncoding(932)!;

    /// <summary>The encoding in which the whole file can be read. Its only Japanese may be in its last row.</summary>
    public static Encoding Detect(string path)
    {
        using var file = TextFile.Open(path);
        var bytes = new byte[Chunk];
        var start = bytes.AsSpan(0, file.ReadAtLeast(bytes, Chunk, throwOnEndOfStream: false));
        // UTF-16 has a zero in each digit and separator; a stray one or two make no UTF-16.
        var isMarked = start is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || start.Count((byte)0) * 20 > start.Length;
        // Garbled headings would pass through, and every row be checked with the project's values.
        var lines = start.Length < Chunk ? start : start[..(start.LastIndexOf((byte)'\n') + 1)];
        Encoding[] candidates = isMarked ? [TextFile.Detect(start)]
            : Lookalikes.IsDamagedUtf8(lines) || Lookalikes.IsEucJp(lines) ? [TextFile.Detect("a"u8)]
            : [TextFile.Detect("a"u8), TextFile.CodePage932];
        var farthest = 0L;
        foreach (var encoding in candidates)
        {
            if (FirstBadLine(file, encoding) is not { } line)
                return encoding;
            farthest = Math.Max(farthest, line);
        }
        throw new InputException(
            new(
                "この行はテキストではないか、文字コードが UTF-8、UTF-16、Shift_JIS のいずれでもありません。",
                "This line is not text, or its encoding is none of UTF-8, UTF-16 and Shift_JIS (code page 932)."),
            new("拡張子が中身と合っているか確かめ、UTF-8 で保存し直してください。", "Check that the file's extension is right, and save it again as UTF-8."),
            Table.PlaceOf(path, farthest));
    }

    public static string ReadStart(string path, Encoding? encoding = null)
    {
        using var reader = new StreamReader(TextFile.Open(path), encoding ?? Detect(path));
        var text = new char[Chunk];
        return new string(text, 0, reader.ReadBlock(text));
    }

    private static long? FirstBadLine(FileStream file, Encoding encoding)
    {
        var (decoder, bytes, text, line) = (encoding.GetDecoder(), new byte[Chunk], new char[Chunk + 4], 1L);
        file.Position = 0;
        try
        {
            for (var count = 1; count > 0;)
            {
                count = file.Read(bytes);
                var read = text.AsSpan(0, decoder.GetChars(bytes, 0, count, text, 0, flush: count == 0));
                if (read.IndexOf('\0') is >= 0 and var zero)
                    return line + read[..zero].Count('\n');
                line += read.Count('\n');
            }
            return null;
        }
        catch (DecoderFallbackException fault)
        {
            return line + bytes.AsSpan(0, Math.Clamp(fault.Index, 0, Chunk)).Count((byte)'\n');
        }
    }
}
