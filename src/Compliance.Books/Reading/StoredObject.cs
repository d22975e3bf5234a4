namespace Compliance.Books.Reading;

/// <summary>A numbered object and the bytes that it takes, from "1 0 obj" to "endobj".</summary>
internal sealed record StoredObject(int Number, CosValue Value, int Start, int End)
{
    /// <param name="resolve">Follows a stream's length, if that is a reference.</param>
    public static StoredObject Read(byte[] bytes, int start, Func<CosValue?, CosValue?> resolve)
    {
        var parser = new CosParser(bytes, start);
        if (parser.Rest is not [>= (byte)'1' and <= (byte)'9', ..])
            throw DamagedPdfException.Malformed();
        var number = parser.Integer();
        if (parser.Integer() != 0)
            throw DamagedPdfException.Malformed();
        parser.Expect("obj");

        var value = parser.Value();
        if (value is CosDictionary dictionary && (parser.Take("stream\n"u8) || parser.Take("stream\r\n"u8)))
        {
            if (resolve(dictionary["/Length"]) is not CosNumber { IsInteger: true, Value: >= 0 } length || length.Value > parser.Rest.Length)
                throw DamagedPdfException.Malformed();
            value = dictionary with { Data = bytes.AsMemory(parser.Position, (int)length.Value) };
            parser.Position += (int)length.Value;
            // Not even a comment may follow the data: some viewers read on to the keyword.
            if (!parser.Rest.TrimStart("\r\n"u8).StartsWith("endstream"u8))
                throw DamagedPdfException.Malformed();
            parser.Expect("endstream");
        }

        parser.Expect("endobj");
        return new StoredObject(number, value, start, parser.Position);
    }
}
