using System.Text.RegularExpressions;
using Compliance.Engine.Text;

namespace Compliance.Networks.Boreholes;

internal enum SoilClass
{
    /// <summary>The name does not tell: fill, topsoil, alternating beds.</summary>
    Unknown,
    Sand,
    Clay,
    Rock,
}

/// <summary>
/// Classes a field name by its main soil. In Japanese that comes last, after what it is mixed with (混じり) or like (質):
/// シルト質砂 is a sand, and 砂混じりシルト a silt. Gravel counts as sand; silt, loam and peat as clay.
/// </summary>
internal static partial class SoilNames
{
    /// <summary>The choice in a project file; null for a class that has none.</summary>
    public static string? Id(this SoilClass soil) => soil switch { SoilClass.Sand => "sand", SoilClass.Clay => "clay", _ => null };

    public static SoilClass Classify(string name)
    {
        name = Spelling.Fold(name).Replace(" ", "", StringComparison.Ordinal);
        // A bracket only refines the name, unless the name says nothing without it: 盛土(砂質土).
        var plain = Bracketed().Replace(name, "");
        return Classes(plain) is { Count: > 0 } main ? Single(main) : Single(Classes(name));
    }

    private static SoilClass Single(HashSet<SoilClass> classes) => classes.Count == 1 ? classes.First() : SoilClass.Unknown;

    /// <summary>The main soil of each part of a name such as 砂・シルト互層 or 粘土～シルト.</summary>
    private static HashSet<SoilClass> Classes(string name)
    {
        var parts = Conjunction().Split(Admixture().Replace(name, ""));
        var isAlternation = name.Contains("互層", StringComparison.Ordinal);
        return [.. parts.SelectMany(part => MainSoil().Matches(part).TakeLast(isAlternation ? int.MaxValue : 1))
            .Select(word => word.Groups["rock"].Success ? SoilClass.Rock : word.Groups["sand"].Success ? SoilClass.Sand : SoilClass.Clay)];
    }

    [GeneratedRegex(@"\([^)]*\)?")]
    private static partial Regex Bracketed();

    [GeneratedRegex("^[^〜~/]*(混じり|混り|混ざり|混入|まじり|交じり|交り|混(?!合))(?=.)")]
    private static partial Regex Admixture();

    [GeneratedRegex("[·,/〜~と]|及び|および")]
    private static partial Regex Conjunction();

    [GeneratedRegex("""
        (?> (?<rock> (砂|礫|シルト|粘土)?岩(?![砕屑塊片ズず]) | チャート | 土丹 )
          | (?<sand> 砂質土 | 礫質土 | 砂礫 | 砂利 | 砂 | 礫 | れき | レキ | 玉石 | 砕石 | まさ | マサ | しらす | シラス )
          | 粘性土 | 粘質土 | 粘土 | シルト | 腐植土 | 腐食土 | 腐蝕土 | 有機質土 | 泥炭 | ピート | ローム | 黒ボク | 黒泥 | ヘドロ )
        (?! 質(?!土) | 混 | まじ | 状 )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MainSoil();
}
