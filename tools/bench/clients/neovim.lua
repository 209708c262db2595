-- Drives `meelezer lsp` through Neovim's own client, in the current folder.

local function expect(what, get, want)
  if not vim.wait(20000, function() return vim.deep_equal(get(), want) end, 20) then
    error(('%s: got %s, want %s'):format(what, vim.inspect(get()), vim.inspect(want)))
  end
end

local function line(n) return vim.fn.getline(n) end

local function marked()
  local texts = vim.tbl_map(function(d) return line(d.lnum + 1):sub(d.col + 1, d.end_col) end, vim.diagnostic.get(0))
  table.sort(texts)
  return texts
end

local function go_to(word) assert(vim.fn.search([[\<]] .. word .. [[\>]], 'w') > 0, word) end

-- choose picks the code action whose title holds a text.
local function choose(word, title)
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title, 1, true) then return on_choice(item) end
    end
  end
  go_to(word)
  vim.lsp.buf.code_action()
end

local function main()
  local client
  vim.api.nvim_create_autocmd('FileType', {
    pattern = { 'text', 'markdown', 'html', 'tex' },
    callback = function()
      client = client or vim.lsp.start_client({ name = 'meelezer', cmd = { vim.env.MEELEZER, 'lsp' } })
      vim.lsp.buf_attach_client(0, client)
    end,
  })
  vim.fn.writefile({ 'Hoi 😀! Hij **word** morgen tien, zegt `xqz`.', '', 'Dat is blorkel.', '', 'Het boek ligt op tafel.' }, 'brief.md')
  vim.cmd('edit brief.md')
  expect('diagnostics', marked, { 'blorkel', 'word' })

  choose('word', '‘wordt’')
  expect('quick fix', function() return line(1) end, 'Hoi 😀! Hij **wordt** morgen tien, zegt `xqz`.')
  choose('blorkel', 'mijn woorden')
  expect('add to dictionary', marked, {})
  expect('word list', function() return vim.fn.readfile('meelezer/woorden.txt')[2] end, 'blorkel')

  vim.cmd('normal! 3GA Mijn toetsenbort is stuk.')
  expect('typing', marked, { 'toetsenbort' })

  go_to('boek')
  local hover = vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(), 20000)
  assert(hover[client].result.contents.value:find('boeken'), vim.inspect(hover))
  vim.lsp.buf.rename('boeken')
  expect('rename', function() return line(5) end, 'De boeken liggen op tafel.')
end

local ok, err = pcall(main)
if not ok then io.stderr:write(err, '\n') end
vim.cmd(ok and 'qall!' or 'cquit')
