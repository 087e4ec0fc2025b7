package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cazon-fish/cazon/internal/i18n"
	"github.com/cazon-fish/cazon/internal/lazy"
	"github.com/cazon-fish/cazon/internal/option"
	"github.com/cazon-fish/cazon/internal/study"
	"github.com/cazon-fish/cazon/internal/suggest"
)

// command is a cobra command whose flags come from declarations.
type command struct {
	*cobra.Command
	help  *commandHelp
	flags []*flag
}

// flag collects what is typed for one option of one table.
type flag struct {
	table, name string
	option      *option.Option
	typed       []string
}

func (f *flag) String() string { return "" }
func (f *flag) Type() string   { return string(f.option.Kind) }

func (f *flag) Set(text string) error {
	f.typed = append(f.typed, text)
	return nil
}

// entry is the flag as a study key. A repeated flag adds to a list; otherwise the last wins.
func (f *flag) entry() option.Entry {
	origin := option.Origin{Table: f.table, Key: f.option.Key, Flag: f.name}
	entry := option.Entry{Key: f.option.Key, Origin: origin}
	if !f.option.Kind.Repeats() || len(f.typed) == 1 {
		entry.Text = f.typed[len(f.typed)-1]
		return entry
	}
	for _, text := range f.typed {
		entry.Items = append(entry.Items, option.Split(text)...)
	}
	return entry
}

// arguments are the names that a command takes besides its flags.
type arguments struct {
	usage       string // as help shows them
	least, most int
}

var capitals = lazy.Pattern(`[A-Z]+`)

// usageWords is a command's arguments, with their names in the user's language.
type usageWords string

func (u usageWords) In(l i18n.Locale) string {
	return capitals().ReplaceAllStringFunc(string(u), func(name string) string {
		return i18n.M("cli.argument_" + strings.ToLower(name)).In(l)
	})
}

// command starts a command that takes some arguments, and --language.
func (a *app) command(name string, takes arguments, summary i18n.Text) *command {
	c := &command{Command: &cobra.Command{Use: name}, help: &commandHelp{arguments: takes.usage, summary: summary}}
	a.help[c.Command] = c.help
	c.Args = func(_ *cobra.Command, args []string) error {
		if len(args) < takes.least || len(args) > takes.most {
			usage := usageWords(takes.usage)
			return usageError{i18n.Err("cli.arguments", i18n.Raw(name), usage, i18n.Int(len(args)))}
		}
		return nil
	}
	c.add(generalFlags, study.Top, new(study.Settings).Declare().Find("language"))
	return c
}

// add makes a flag of each option. An earlier flag of the same name hides it.
func (c *command) add(group flagGroup, table string, options ...*option.Option) {
	for _, o := range options {
		name := o.Flag()
		if o.Key == study.Columns {
			name = "col"
		}
		if c.Flags().Lookup(name) != nil {
			continue
		}
		f := &flag{table: table, name: name, option: o}
		registered := c.Flags().VarPF(f, name, "", "")
		if o.Kind == option.KindSwitch {
			registered.NoOptDefVal = "true"
		}
		if len(o.Choices) > 0 {
			complete := cobra.FixedCompletions(o.Choices, cobra.ShellCompDirectiveNoFileComp)
			// This fails only for a flag that is unknown or repeated, and it is neither.
			_ = c.RegisterFlagCompletionFunc(name, complete)
		}
		c.flags = append(c.flags, f)
		c.help.flags[group] = append(c.help.flags[group], f)
	}
}

// programTable stands for the flags that steer the program and are no part of a study.
const programTable = "cli"

// fill writes the flags that were typed into a study, and the program's own into their set.
func (c *command) fill(s *study.Study, own *option.Set) error {
	for _, f := range c.flags {
		if f.typed == nil {
			continue
		}
		entry := f.entry()
		switch f.table {
		case programTable:
			if err := own.Apply([]option.Entry{entry}); err != nil {
				return usageError{err}
			}
		case study.Columns:
			pairs, err := entry.Named()
			if err != nil {
				return usageError{entry.Origin.Fault(i18n.Explain(err))}
			}
			for _, pair := range pairs {
				s.Table(study.Columns).Set(pair)
			}
		default:
			s.Table(f.table).Set(entry)
		}
	}
	return nil
}

func explainFlagError(c *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		var hint i18n.Text = i18n.M("cli.see_help", i18n.Raw(c.CommandPath()))
		if name, ok := suggest.Nearest("--"+unknown.GetSpecifiedName(), names); ok {
			hint = i18n.M("common.did_you_mean", i18n.Raw(name))
		}
		return usageError{i18n.Err("cli.unknown_flag", i18n.Raw(unknown.GetSpecifiedName()), hint)}
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return usageError{i18n.Err("cli.no_value", i18n.Raw(bare.GetSpecifiedName()))}
	}
	if malformed, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return usageError{i18n.Err("cli.bad_flag", i18n.Raw(malformed.GetSpecifiedFlag()))}
	}
	return usageError{err}
}
