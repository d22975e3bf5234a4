using System.Buffers.Binary;

namespace Compliance.Networks.Tables;

/// <summary>The shapefile library trusts each record's counts, and one wrong byte has it allocate gigabytes. So they are checked first.</summary>
internal static class ShapeRecords
{
    private const int FileHeader = 100;
    private const int RecordHeader = 8;

    // The shape's type and bounding box stand before its counts.
    private const int Counts = RecordHeader + 36;

    /// <summary>The number of records, or −1 if one is cut short or too small for what it says it holds.</summary>
    public static long Count(Stream shp)
    {
        Span<byte> head = stackalloc byte[Counts + 8];
        shp.ReadExactly(head);
        var (end, count) = (2L * BinaryPrimitives.ReadUInt32BigEndian(head[24..]), 0L);
        if (end > shp.Length)
            return -1;
        for (long start = FileHeader, size; start < end; start += size, count++)
        {
            shp.Position = start;
            head.Clear();
            shp.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            size = RecordHeader + 2L * BinaryPrimitives.ReadUInt32BigEndian(head[4..]);
            var (first, second) = (
                (long)BinaryPrimitives.ReadUInt32LittleEndian(head[Counts..]),
                (long)BinaryPrimitives.ReadUInt32LittleEndian(head[(Counts + 4)..]));
            // The last digit of the type tells nothing or a point (0, 1), from points (8), from lines and polygons.
            var fits = start + size <= end && (head[RecordHeader] % 10) switch
            {
                0 or 1 => size >= RecordHeader + 4,
                8 => size >= Counts + 4 + 16 * first,
                _ => size >= Counts + 8 + 4 * first + 16 * second && PartsFit(shp, first, second),
            };
            if (!fits)
                return -1;
        }
        shp.Position = 0;
        return count;
    }

    private static bool PartsFit(Stream shp, long parts, long points)
    {
        Span<byte> offset = stackalloc byte[4];
        for (long part = 0, last = 0; part < parts; part++)
        {
            shp.ReadExactly(offset);
            var firstPoint = BinaryPrimitives.ReadUInt32LittleEndian(offset);
            if (firstPoint < last || (last = firstPoint) > points)
                return false;
        }
        return true;
    }
}
