namespace Compliance.Books.Reading;

/// <summary>Where an object is: at an offset in the file, inside an object stream, or (with neither) nowhere.</summary>
internal sealed record Location(int Number, int Offset = 0, int Container = 0);

/// <summary>One section of a PDF's index of objects, with its trailer.</summary>
/// <param name="End">Just after the trailer.</param>
internal sealed record CrossReference(int Start, int End, List<Location> Locations, CosDictionary Trailer)
{
    private const int MostObjects = 8_000_000;

    public static CrossReference Read(byte[] bytes, int start)
    {
        var parser = new CosParser(bytes, start);
        return parser.Rest.StartsWith("xref"u8) ? Table(parser, start) : Stream(StoredObject.Read(bytes, start, length => length));
    }

    private static CrossReference Table(CosParser parser, int start)
    {
        const int EntryLength = 20;
        var locations = new List<Location>();
        parser.Expect("xref");
        while (!parser.Take("trailer"u8))
        {
            var (first, count) = (parser.Integer(), parser.Integer());
            parser.SkipSpace();
            for (var i = 0; i < count; i++)
            {
                var entry = parser.Position;
                // Ten digits, five digits, n or f, and a line end of two bytes.
                if (parser.Rest.Length < EntryLength || parser.Rest[10] != ' '
                    || parser.Rest[16..] is not [(byte)' ', var kind, (byte)' ' or (byte)'\r', (byte)'\r' or (byte)'\n', ..])
                    throw DamagedPdfException.Malformed();
                var (offset, generation) = (parser.Integer(), parser.Integer());
                if (parser.Position != entry + 16 || !(kind == 'f' || (kind == 'n' && generation == 0 && offset > 0)))
                    throw DamagedPdfException.Malformed();
                locations.Add(new Location(first + i, kind == 'n' ? offset : 0));
                parser.Position = entry + EntryLength;
            }
        }

        var trailer = parser.Value() as CosDictionary ?? throw DamagedPdfException.Malformed();
        return new CrossReference(start, parser.Position, locations, trailer);
    }

    /// <summary>We write tables, but a book that another program has saved again may have a stream instead.</summary>
    private static CrossReference Stream(StoredObject stored)
    {
        if (stored.Value is not CosDictionary stream || !stream.Has("/Type", "/XRef") || Integers(stream["/W"]) is not [<= 4, <= 4, <= 4] widths)
            throw DamagedPdfException.Malformed();
        var rows = Rows(stream, widths.Sum());
        var ranges = Integers(stream["/Index"] ?? new CosArray([new CosNumber(0, true), stream["/Size"]!]));
        var locations = new List<Location>();
        for (var range = 0; range + 1 < ranges.Length; range += 2)
        {
            for (var i = 0; i < ranges[range + 1]; i++)
            {
                var row = rows.Count > 0 ? rows.Dequeue() : throw DamagedPdfException.Malformed();
                int Field(int index) => row.Skip(widths.Take(index).Sum()).Take(widths[index]).Aggregate(0, (value, part) => (value << 8) | part);
                var kind = widths[0] == 0 ? 1 : Field(0);
                if (kind == 1 && Field(2) != 0)
                    throw DamagedPdfException.Malformed();
                locations.Add(new Location(ranges[range] + i, kind == 1 ? Field(1) : 0, kind == 2 ? Field(1) : 0));
            }
        }

        return new CrossReference(stored.Start, stored.End, locations, stream);
    }

    /// <summary>Undoes the one predictor that programs use here, in which each row is stored as its difference from the row above.</summary>
    private static Queue<byte[]> Rows(CosDictionary stream, int width)
    {
        var predicted = stream["/DecodeParms"] is not null;
        var isUsual = stream["/DecodeParms"] is CosDictionary { Entries.Count: 2 } parameters
            && parameters["/Predictor"] is CosNumber { Value: 12 } && parameters["/Columns"] == new CosNumber(width, true);
        if (width == 0 || predicted != isUsual)
            throw DamagedPdfException.Malformed();
        var data = StreamData.Unpack(stream, Math.Min(MostObjects, 100L * (stream.Data?.Length ?? 0))) ?? throw DamagedPdfException.Malformed();

        var (rows, above) = (new Queue<byte[]>(), new byte[width]);
        foreach (var stored in data.Chunk(predicted ? width + 1 : width))
        {
            if (predicted && (stored.Length <= width || stored[0] != 2))
                throw DamagedPdfException.Malformed();
            rows.Enqueue(above = predicted ? [.. above.Select((part, i) => (byte)(part + stored[i + 1]))] : stored);
        }

        return rows;
    }

    private static int[] Integers(CosValue? value) => value is CosArray array
        ? [.. array.Items.Select(item => item is CosNumber { IsInteger: true, Value: >= 0 and <= MostObjects } number
            ? (int)number.Value
            : throw DamagedPdfException.Malformed())]
        : throw DamagedPdfException.Malformed();
}
