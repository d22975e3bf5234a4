using System.Buffers.Binary;

namespace Compliance.Books.Fonts;

/// <summary>The numbers of a font file.</summary>
internal static class BigEndian
{
    public static int UInt16(this byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public static int Int16(this byte[] bytes, int at) => BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(at));

    public static int UInt24(this byte[] bytes, int at) => (bytes[at] << 16) | bytes.UInt16(at + 1);

    public static int Int32(this byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    public static void Set16(this byte[] bytes, int at, int value) => BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(at), (short)value);

    public static void Set32(this byte[] bytes, int at, int value) => BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(at), value);
}
