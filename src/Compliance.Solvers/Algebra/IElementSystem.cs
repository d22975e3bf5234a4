namespace Compliance.Solvers.Algebra;

/// <summary>A sparse symmetric matrix as a sum of small dense ones, each belonging to a cell of a grid.</summary>
internal interface IElementSystem
{
    const int MostPerElement = 8;

    int Unknowns { get; }

    /// <summary>The first unknowns, this many, are kept; the rest are condensed onto them.</summary>
    int Kept { get; }

    int Elements { get; }

    (int Column, int Row) CellOf(int element);

    /// <summary>Writes an element's unknowns, which may repeat, and returns their number.</summary>
    int UnknownsOf(int element, Span<int> unknowns);

    /// <summary>Writes its square matrix row by row, in the order of <see cref="UnknownsOf"/>.</summary>
    void MatrixOf(int element, Span<double> matrix);
}
