namespace Compliance.Books.Model;

/// <summary>A page of its own, without a running head, composed of any blocks.</summary>
internal sealed record Cover(IReadOnlyList<Block> Blocks) : Block;

/// <summary>The large title of a cover, with a smaller line above and below where they are not empty.</summary>
internal sealed record TitleBlock(string Above, string Title, string Below, Alignment Alignment = Alignment.Center) : Block;

/// <summary>Labelled values, such as the project's number and client.</summary>
internal sealed record DataRows(IReadOnlyList<DataRow> Rows, Alignment Alignment = Alignment.Center) : Block;

internal sealed record DataRow(string Label, IReadOnlyList<Inline> Value);

internal sealed record SealBoxes(IReadOnlyList<SealBox> Boxes, Alignment Alignment = Alignment.Center) : Block;

/// <summary>The role above, the seal in the middle, and a caption (name and date) below. Without a seal the box is empty.</summary>
internal sealed record SealBox(string Role, Seal? Seal, string Caption = "");

internal abstract record Seal;

/// <summary>A red round seal in three bands: the box's role, the date and the name.</summary>
internal sealed record DateSeal(string Name, DateOnly? Date) : Seal;

/// <summary>A PNG or JPEG.</summary>
internal sealed record ImageSeal(ReadOnlyMemory<byte> Image) : Seal;
