namespace Compliance.Cli;

internal static class ExitStatus
{
    public const int Ok = 0;

    /// <summary>A check is NG, revisions differ, or a book does not verify.</summary>
    public const int NotOk = 1;

    public const int BadInput = 2;

    public const int Fault = 3;

    public static int Of(bool isOk) => isOk ? Ok : NotOk;
}
