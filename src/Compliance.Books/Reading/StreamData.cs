using System.IO.Compression;

namespace Compliance.Books.Reading;

internal static class StreamData
{
    /// <summary>Whether the stream is stored bare or deflated, which are the two ways that can be undone here.</summary>
    public static bool CanUnpack(CosDictionary stream) => stream.Data is not null && (stream["/Filter"] is null || IsDeflated(stream));

    /// <returns>Null if it unpacks to more than the limit.</returns>
    public static byte[]? Unpack(CosDictionary stream, long limit)
    {
        if (!CanUnpack(stream))
            throw DamagedPdfException.Malformed();
        var stored = stream.Data!.Value.ToArray();
        if (!IsDeflated(stream))
            return stored.Length <= limit ? stored : null;

        using var zlib = new ZLibStream(new MemoryStream(stored), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        var buffer = new byte[16 * 1024];
        try
        {
            for (int count; unpacked.Length <= limit && (count = zlib.Read(buffer)) > 0;)
                unpacked.Write(buffer, 0, count);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw DamagedPdfException.Malformed();
        }

        return unpacked.Length <= limit ? unpacked.ToArray() : null;
    }

    private static bool IsDeflated(CosDictionary stream) =>
        stream["/Filter"] is CosName { Name: "/FlateDecode" } or CosArray { Items: [CosName { Name: "/FlateDecode" }] };
}
