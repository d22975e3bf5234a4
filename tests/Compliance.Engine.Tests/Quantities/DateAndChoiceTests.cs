using Compliance.Engine.Quantities;
using Compliance.Engine.Rulesets;

namespace Compliance.Engine.Tests.Quantities;

public class DateAndChoiceTests
{
    [Theory]
    [InlineData(2026, 4, 1, "2026-04-01|2026/4/1|2026.4.1|20260401|2026年4月1日|２０２６年　４月　１日|2026年4月1日(水)|2026-04-01T00:00:00Z|2026/04/01 0:00|２０２６ー０４ー０１")]
    [InlineData(2026, 4, 1, "令和8年4月1日|R8.4.1|r08/04/01|Ｒ８．４．１|㋿8年4月1日|R.8.4.1|1 April 2026|Apr 1, 2026")]
    [InlineData(2019, 5, 1, "令和元年5月1日")]
    [InlineData(1995, 1, 17, "平成7年1月17日|H7.1.17")]
    [InlineData(1964, 6, 16, "昭和39年6月16日|S39.6.16")]
    public void Every_spelling_gives_the_same_day(int year, int month, int day, string spellings) =>
        Assert.All(spellings.Split('|'), typed => Assert.Equal(new DateOnly(year, month, day), DateReader.Read(typed).Value));

    [Theory]
    [InlineData("not a date", "|4/1/2026|26/4/1|2026-04|2026年4月|46113|2026-04-01x|2026-04-011|2026-04-01T15:00:00Z|R")]
    [InlineData("no such day", "2026-02-29|2026-13-01|0000-01-01")]
    [InlineData("outside its era", "R1.4.30|R0.5.1|H80.1.1")]
    public void What_is_not_one_day_is_refused(string says, string spellings) =>
        Assert.All(spellings.Split('|'), typed => Assert.Contains(says, DateReader.Read(typed).Error!.Message.En));

    [Theory]
    [InlineData(0, "sand|Sand|ＳＡＮＤ| 砂質土　|Sandy soil|sandy-soil|ｼﾙﾄ質砂")]
    [InlineData(1, "2|２|2.0|Ⅱ種|II種|ｸﾞﾗﾍﾞﾙ|ク\u3099ラヘ\u3099ル")]
    [InlineData(double.NaN, "|san|20|-2|Ⅲ種|砂")]
    public void A_choice_is_read_from_any_of_its_words(double index, string spellings)
    {
        Choice[] choices = [new("sand", new("砂質土", "Sandy soil"), ["シルト質砂"]), new("2", new("Ⅱ種", "Class II"), ["グラベル"])];
        Assert.All(spellings.Split('|'), typed => Assert.Equal(index, ChoiceReader.Read(typed, choices).Value));
    }
}
