using System.Buffers;

namespace Compliance.Networks.Output;

internal sealed class CsvSink : ResultSink
{
    private readonly OutputColumn[] _columns;
    private readonly char _separator;

    public CsvSink(Stream file, OutputColumn[] columns, char separator)
        : base(file)
    {
        (_columns, _separator) = (columns, separator);
        var header = new ArrayBufferWriter<byte>();
        var csv = new CsvWriter(header, separator);
        csv.WriteStart();
        csv.WriteRow(columns.Select(column => column.Heading));
        file.Write(header.WrittenSpan);
    }

    public override void Encode(CheckedBlock block)
    {
        var csv = new CsvWriter(block.Encoded, _separator);
        for (var row = 0; row < block.Input.Count; row++)
        {
            var input = block.Input[row];
            var results = block.Results[row];
            foreach (ref readonly var column in _columns.AsSpan())
                csv.WriteCell(column.IsResult ? results[column.Index] : input[column.Index]);
            csv.EndRow();
        }
    }
}
