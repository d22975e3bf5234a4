using Compliance.Engine.Text;

namespace Compliance.Networks.Tables;

/// <summary>What a cell was in its file, so that it can be written back as the same.</summary>
internal enum CellKind : byte
{
    /// <summary>From a text file, which does not say.</summary>
    Untyped,
    Text,
    Number,

    /// <summary>A JSON literal, list or object.</summary>
    Json,
}

/// <summary>Some rows of text in buffers that are used again and again, so that a row costs no allocation.</summary>
internal sealed class RowBlock
{
    private char[] _text = new char[4096];
    private int[] _cellStarts = new int[256];
    private CellKind[] _kinds = new CellKind[256];
    private RowInfo[] _rows = new RowInfo[16];
    private int _cells;
    private int _firstCellOfRow;

    public int Count { get; private set; }

    /// <summary>The characters held.</summary>
    public int Size => _cellStarts[_cells];

    public Row this[int index] => new(this, in _rows[index]);

    public void Clear() => Count = _cells = _firstCellOfRow = 0;

    public void AddCell(ReadOnlySpan<char> text, CellKind kind = CellKind.Text)
    {
        if (_cells + 2 > _cellStarts.Length)
        {
            Array.Resize(ref _cellStarts, _cellStarts.Length * 2);
            Array.Resize(ref _kinds, _cellStarts.Length);
        }
        var start = Size;
        if (start + text.Length > _text.Length)
            Array.Resize(ref _text, Math.Max(_text.Length * 2, start + text.Length));
        text.CopyTo(_text.AsSpan(start));
        _kinds[_cells++] = kind;
        _cellStarts[_cells] = start + text.Length;
    }

    /// <summary>Adds the shortest text that reads back as the number; nothing for NaN.</summary>
    public void AddCell(double number)
    {
        Span<char> text = stackalloc char[32];
        AddCell(double.IsFinite(number) ? text[..CellNumber.Write(number, text)] : [], CellKind.Number);
    }

    /// <param name="fault">Why the row cannot be checked, if reading it showed that.</param>
    public void EndRow(long number, Shape? shape = null, Localized? fault = null)
    {
        if (Count == _rows.Length)
            Array.Resize(ref _rows, Count * 2);
        _rows[Count++] = new RowInfo(_firstCellOfRow, _cells - _firstCellOfRow, number, shape, fault);
        _firstCellOfRow = _cells;
    }

    public void RemoveLastRow() => _cells = _firstCellOfRow = _rows[--Count].FirstCell;

    internal readonly record struct RowInfo(int FirstCell, int Cells, long Number, Shape? Shape, Localized? Fault);

    /// <summary>A view of one row. Cells past its end are empty.</summary>
    internal readonly ref struct Row
    {
        private readonly RowBlock _block;
        private readonly ref readonly RowInfo _info;

        public Row(RowBlock block, ref readonly RowInfo info)
        {
            _block = block;
            _info = ref info;
        }

        public int Count => _info.Cells;

        /// <summary>The row as a spreadsheet numbers it, or the feature's place in its file, from 1.</summary>
        public long Number => _info.Number;

        public Shape? Shape => _info.Shape;

        public Localized? Fault => _info.Fault;

        public ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? Between(column, column + 1) : [];

        public CellKind KindOf(int column) => (uint)column < (uint)Count ? _block._kinds[_info.FirstCell + column] : CellKind.Untyped;

        public bool IsBlankFrom(int column) => column >= Count || Between(column, Count).IsWhiteSpace();

        public void Replace(int column, char old, char with)
        {
            if (column < Count)
                Between(column, column + 1).Replace(old, with);
        }

        public string[] ToArray()
        {
            var cells = new string[Count];
            for (var column = 0; column < cells.Length; column++)
                cells[column] = this[column].ToString();
            return cells;
        }

        private Span<char> Between(int first, int end) =>
            _block._text.AsSpan(_block._cellStarts[_info.FirstCell + first].._block._cellStarts[_info.FirstCell + end]);
    }
}
