using Compliance.Books.Model;
using Compliance.Books.Templates.Parts;
using Compliance.Books.Templates.Scripting;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Results;
using Compliance.Engine.Rulesets;
using Compliance.Engine.Text;

namespace Compliance.Books.Templates;

/// <summary>Turns a result into a document. It reads no clock, file or setting, so verifying a book can repeat it.</summary>
internal static class BookComposer
{
    /// <exception cref="InputException">A template is at fault; the diagnostic names its file and line.</exception>
    public static Document Compose(Result result, Language language, TemplateSet templates)
    {
        HashSet<Ruleset> plain = [];
        while (true)
        {
            var book = new Manuscript(result, language, templates);
            var run = new TemplateRun(book, plain);
            try
            {
                run.Start();
                Supplement.Complete(book);
                return book.ToDocument();
            }
            // A firm's ruleset may have dropped something that the built-in chapters speak of. It then gets the default book.
            catch (InputException) when (run.BuiltInFailed && !book.Sheet.Case.Ruleset.IsBuiltIn && !plain.Contains(book.Sheet.Case.Ruleset))
            {
                plain.Add(book.Sheet.Case.Ruleset);
            }
        }
    }
}
