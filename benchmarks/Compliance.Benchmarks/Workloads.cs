namespace Compliance.Benchmarks;

internal sealed record Workload(string Name, int Runs, params string[] Arguments);

/// <summary>The commands that are timed, and the files that they read.</summary>
internal static class Workloads
{
    private const string Tunnel = """
        format: 1
        ruleset: tunnel-spring@1991
        project: {title: Cable tunnel in three layers}
        inputs:
          method: fem
          ground:
            layers:
              - {thickness: 4 m, unit_weight: 17 kN/m3, vs: 100 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
              - {thickness: 8 m, unit_weight: 18 kN/m3, vs: 160 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
              - {thickness: 8 m, unit_weight: 19 kN/m3, vs: 240 m/s, cohesion: 5 kN/m2, friction_angle: 30 deg}
          tunnel: {width: 2.5 m, height: 3 m, cover: 2 m, axial_stiffness: 70000 MN, allowable_axial_force: 20 MN}
          seismic: {displacement: 3 cm, wavelength: 250 m}
        """;

    public static Workload[] Prepare(string tool, string folder)
    {
        var work = Directory.CreateDirectory(Path.Combine(folder, Path.GetRandomFileName())).FullName;
        string At(string name) => Path.Combine(work, name);
        var pipe = At("pipe.yaml");
        Child.Run(tool, ["init", "ductile-iron@1997", "-o", pipe]);
        Child.Run(tool, ["book", pipe, "-o", At("kept.pdf")]);
        File.WriteAllText(At("tunnel.yaml"), Tunnel);
        Directory.CreateDirectory(At("projects"));
        for (var copy = 0; copy < 1000; copy++)
            File.Copy(pipe, At($"projects/{copy}.yaml"));
        return
        [
            new("`check` of the worked design", 21, "check", pipe),
            new("`book` of it, to PDF", 15, "book", pipe, "-o", At("pipe.pdf")),
            new("`verify` of that book", 9, "verify", At("kept.pdf")),
            new("`check` of a finite-element tunnel", 9, "check", At("tunnel.yaml")),
            new("`batch`, 100,000 rows, CSV to CSV", 3, "batch", pipe, Table(At("some.csv"), 100_000), "-o", At("out.csv")),
            new("`batch`, 1,000,000 rows, CSV to CSV", 3, "batch", pipe, Table(At("many.csv"), 1_000_000), "-o", At("out.csv")),
            new("`batch --books`, 1,000 books", 1, "batch", pipe, Table(At("few.csv"), 1000), "-o", At("out.csv"), "--books", At("books")),
            new("`audit`, 1,000 projects", 3, "audit", At("projects"), "--against", "ductile-iron@2009", "--set", "seismic.nonuniformity=1.0"),
        ];
    }

    // The columns reach the section, the service loads and the ground motion, so that most steps differ from row to row.
    private static string Table(string path, int rows)
    {
        var random = new Random(1);
        using var table = new StreamWriter(path);
        table.WriteLine("id,pipe.outer_diameter [mm],burial.cover [m],loads.pressure [MPa],pipe.joint_max_extension [mm]");
        for (var row = 0; row < rows; row++)
            table.WriteLine($"P{row:0000000},{random.Next(100, 600)},{random.Next(60, 500) / 100.0},{random.Next(30, 150) / 100.0},{random.Next(18, 40)}");
        return path;
    }
}
