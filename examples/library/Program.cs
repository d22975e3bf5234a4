using Compliance.Books;
using Compliance.Engine.Diagnostics;
using Compliance.Engine.Projects;
using Compliance.Engine.Results;
using Compliance.Engine.Text;
using Compliance.Solvers;

// Finds the smallest joint with which a ductile-iron design passes, and writes that design's book.
if (args is not [var projectFile, var bookFile])
{
    Console.Error.WriteLine("usage: Library PROJECT BOOK.pdf");
    return 2;
}

try
{
    foreach (var millimetres in (int[])[15, 20, 25, 30, 40, 60])
    {
        var project = Project.Load(projectFile, StandardCatalog.Rulesets, $"pipe.joint_max_extension={millimetres} mm");
        var result = Calculator.Calculate(project);
        var governing = result.Cases[0].Governing;
        Console.WriteLine($"{millimetres} mm: {governing.Label.En} governs, at a ratio of {governing.Ratio:0.000}");
        if (result.IsOk)
        {
            File.WriteAllBytes(bookFile, Book.Write(result).Bytes);
            return 0;
        }
    }
    return 1;
}
catch (InputException refusal)
{
    foreach (var diagnostic in refusal.Diagnostics)
        Console.Error.WriteLine(diagnostic.ToString(Language.English));
    return 2;
}
