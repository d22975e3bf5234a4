namespace Compliance.Books.Pdf;

/// <summary>A file that travels inside a PDF.</summary>
/// <param name="Name">In ASCII, and without a folder, so that every viewer can save it.</param>
internal sealed record Attachment(string Name, byte[] Bytes);
