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
        var isMarked = start is [0xEF, 0xBB, 0xBF, ..] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || start.Contains((byte)0);
        Encoding[] candidates = isMarked ? [TextFile.Detect(start)] : [TextFile.Detect("a"u8), TextFile.CodePage932];
        return Array.Find(candidates, encoding => IsText(file, encoding)) ?? throw new InputException(
            new("テキストではないか、文字コードが UTF-8、UTF-16、Shift_JIS のいずれでもありません。", "This is not text, or its encoding is none of UTF-8, UTF-16 and Shift_JIS (code page 932)."),
            new("拡張子が中身と合っているか確かめ、UTF-8 で保存し直してください。", "Check that its extension is right, and save it again as UTF-8."),
            Table.PlaceOf(path));
    }

    public static string ReadStart(string path, Encoding? encoding = null)
    {
        using var reader = new StreamReader(TextFile.Open(path), encoding ?? Detect(path));
        var text = new char[Chunk];
        return new string(text, 0, reader.ReadBlock(text));
    }

    private static bool IsText(FileStream file, Encoding encoding)
    {
        var (decoder, bytes, text) = (encoding.GetDecoder(), new byte[Chunk], new char[Chunk + 4]);
        file.Position = 0;
        try
        {
            for (var count = 1; count > 0;)
            {
                count = file.Read(bytes);
                if (text.AsSpan(0, decoder.GetChars(bytes, 0, count, text, 0, flush: count == 0)).Contains('\0'))
                    return false;
            }
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
