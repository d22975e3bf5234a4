return new System.CommandLine.RootCommand("Checks buried pipes, tunnels and piles, and writes their calculation books.").Parse(args).Invoke();
