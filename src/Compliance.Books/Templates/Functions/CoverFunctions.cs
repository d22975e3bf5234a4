using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Projects;

namespace Compliance.Books.Templates.Functions;

internal static class CoverFunctions
{
    public static void AddTo(Vocabulary words)
    {
        words.Command("cover", CoverPage);
        words.Command("title text above: below: align:", call =>
            call.Book.Add(new TitleBlock(call["above"].PlainText(), call[0].PlainText(), call["below"].PlainText(), Centred(call))));
        words.Command("data rows align:", Data);
        words.Command("seals align:", Seals);
        words.Command("picture file width: align:", Picture);
        words.Command("space height stretch:", call =>
            call.Book.Add(new Space(call[0].Within(0, 200, 0)) { Stretch = call["stretch"].Within(0, 100, 0) }));
        words.Command("divider thickness", call => call.Book.Add(new Divider(call[0].Within(0.05, 5, 0.2))));
    }

    private static Alignment Centred(Call call) => call["align"].Alignment(Alignment.Center);

    private static void CoverPage(Call call)
    {
        var blocks = call.Book.Collect(call.RunBlock);
        if (blocks.Exists(block => block is Cover or Contents or PageBreak or Heading))
            throw new TemplateException(new("表紙の中に表紙・目次・見出し・改ページは置けません。", "A cover cannot hold a cover, contents, a heading or a page break."));
        call.Book.Add(new Cover(blocks));
    }

    private static void Data(Call call)
    {
        var rows = call[0].Items().Select(row => row.Items() is [var label, var value]
            ? new DataRow(label.PlainText(), value.Text())
            : throw call.Function.Misuse(new("各行は [見出し, 値] と書きます。", "Each row is [label, value].")));
        if (rows.Where(row => row.Value.Count > 0).ToList() is [_, ..] given)
            call.Book.Add(new DataRows(given, Centred(call)));
    }

    private static void Seals(Call call)
    {
        if (call.Book.Result.Project.Approvals is [_, ..] approvals)
            call.Book.Add(new SealBoxes([.. approvals.Select(approval => BoxOf(approval, call.Book))], Centred(call)));
    }

    private static SealBox BoxOf(Approval approval, Manuscript book) => new(
        approval.Role,
        approval.Seal is { } image ? new ImageSeal(image.Bytes) : approval.Name is { } name ? new DateSeal(name, approval.Date) : null,
        string.Join("\n", new[] { approval.Name, approval.Date is { } date ? BookFields.Date(date, book) : null }.OfType<string>()));

    private static void Picture(Call call)
    {
        var name = call[0].Word();
        var image = call.Book.Templates.Custom.GetValueOrDefault(name);
        if (image is not ([0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, ..]))
        {
            throw new TemplateException(
                new($"様式のフォルダーに PNG または JPEG の画像「{name}」がありません。", $"The template folder has no PNG or JPEG picture '{name}'."),
                new("フォルダーからのパスを / 区切りで書いてください。フォルダーの外やリンクの先は読めません。",
                    "Write its path from that folder, with /. Nothing outside it, or behind a link, can be read."));
        }
        call.Book.Add(new Picture(image, call["width"].Within(1, 170, 40), Centred(call)));
    }
}
