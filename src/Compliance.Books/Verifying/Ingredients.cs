using Compliance.Books.Carrying;
using Compliance.Books.Templates;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Books.Verifying;

/// <summary>
/// The rulesets and templates with which a book is made again, and who vouches for each. They are judged by their content, because
/// a forger's ruleset or template would reproduce a forged book perfectly.
/// </summary>
internal sealed class Ingredients
{
    private readonly CarriedProject _book;
    private readonly VerifyOptions _options;

    public Ingredients(CarriedProject book, VerifyOptions options)
    {
        (_book, _options) = (book, options);
        // Only a firm's rulesets need the book's own copies, and a stranger's must not meet the verifier's.
        var known = options.Rulesets.Ids;
        var allKnown = book.Manifest.Rulesets.All(listed => known.Contains(listed.Name) && options.Rulesets.Get(listed.Name).IsBuiltIn);
        Catalog = allKnown ? options.Rulesets : new RulesetCatalog(options.Rulesets.Solvers);
        foreach (var listed in book.Manifest.Rulesets)
        {
            JudgeRuleset(listed.Name, BookAttachments.Hash(book.Attached(listed.File)),
                known.Contains(listed.Name) ? options.Rulesets.Get(listed.Name) : null);
        }
        Templates = JudgeTemplates();
    }

    /// <summary>It may lack the book's own rulesets, which are still to be added.</summary>
    public RulesetCatalog Catalog { get; }

    /// <summary>Null if this release cannot make the book again.</summary>
    public TemplateSet? Templates { get; }

    public List<Ingredient> RulesetsUsed { get; } = [];

    public List<Ingredient> TemplatesUsed { get; } = [];

    public List<Finding> Findings { get; } = [];

    public bool CanRemake { get; private set; } = true;

    private Standing Unvouched => _options.AcceptUnreleased ? Standing.Accepted : Standing.Unreleased;

    private void JudgeRuleset(string id, string hash, Ruleset? ours)
    {
        var name = TerminalText.Excerpt(id);
        var standing = ours?.Hash != hash ? Unvouched : ours.IsBuiltIn ? Standing.Released : Standing.Supplied;
        var takesOurName = BuiltInShelf.Instance.Rulesets.Any(released => released.Method == id.Split('@')[0]);
        if (takesOurName && standing != Standing.Released)
        {
            (standing, CanRemake) = (Standing.Unreleased, false);
            Findings.Add(new(FindingKind.Ruleset, ours is null
                ? new($"ルールセット {name} は、この版の公開済みルールセットにありません。新しい版の compliance で検証してください。",
                    $"The ruleset {name} is not among those released with this version. Try a newer version of compliance.")
                : new($"添付のルールセット {name} は、同名の公開済みルールセットと内容が異なります。", $"The attached ruleset {name} is not the released one of that name.")));
        }
        else if (standing == Standing.Unreleased)
        {
            Findings.Add(new(FindingKind.Ruleset, new(
                $"ルールセット {name} は公開済みのものではありません{(ours is null ? "" : "（指定されたものとも異なります）")}。同じものを --rulesets で指定するか、--accept-unreleased で受け入れてください。",
                $"The ruleset {name} is not a released one{(ours is null ? "" : ", nor the one that you gave")}. Give the same one with --rulesets, or accept it with --accept-unreleased.")));
        }

        RulesetsUsed.Add(new Ingredient(name, hash, standing));
    }

    private TemplateSet? JudgeTemplates()
    {
        var (number, hash) = (_book.Manifest.TemplateEdition, _book.Manifest.EditionHash);
        var edition = TemplateSet.OfEdition(number);
        var isReleased = edition?.EditionHash == hash;
        TemplatesUsed.Add(new Ingredient($"edition {number}", TerminalText.Harmless(hash), isReleased ? Standing.Released : Standing.Unreleased));
        if (!isReleased)
        {
            CanRemake = false;
            Findings.Add(new(FindingKind.Template, new(
                $"この計算書の様式（第 {number} 版）は、この版の公開済み様式にありません。新しい版の compliance で検証してください。",
                $"This book's template (edition {number}) is not among those released with this version. Try a newer version of compliance.")));
            return null;
        }

        if (_book.Manifest.Templates.Count == 0)
            return edition;
        var templates = edition!.With(_book.CustomTemplates());
        var standing = templates.CustomHash == _options.Template?.CustomHash ? Standing.Supplied : Unvouched;
        TemplatesUsed.Add(new Ingredient("custom", templates.CustomHash!, standing));
        if (standing == Standing.Unreleased)
        {
            Findings.Add(new(FindingKind.Template, new(
                $"様式は公開済みのものではありません{(_options.Template is null ? "" : "（指定されたものとも異なります）")}。同じものを --template で指定するか、--accept-unreleased で受け入れてください。",
                $"The template is not a released one{(_options.Template is null ? "" : ", nor the one that you gave")}. Give the same one with --template, or accept it with --accept-unreleased.")));
        }

        return templates;
    }
}
