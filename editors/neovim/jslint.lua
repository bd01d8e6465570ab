-- Starts jslint for JavaScript, TypeScript and components, and applies its safe fixes on save. Needs Neovim 0.7 or later.
local filetypes = { 'javascript', 'javascriptreact', 'typescript', 'typescriptreact', 'vue', 'svelte', 'astro' }
local is_current = vim.fn.has('nvim-0.11') == 1

-- Asks jslint alone, so that saving never waits for another server.
local function fix(client, buffer)
  local params = {
    textDocument = { uri = vim.uri_from_bufnr(buffer) },
    range = { start = { line = 0, character = 0 }, ['end'] = { line = 0, character = 0 } },
    context = { diagnostics = {}, only = { 'source.fixAll.jslint' } },
  }
  local reply
  if is_current then
    reply = client:request_sync('textDocument/codeAction', params, 5000, buffer)
  else
    reply = client.request_sync('textDocument/codeAction', params, 5000, buffer)
  end
  for _, action in ipairs(reply and reply.result or {}) do
    vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
  end
end

local config = {
  name = 'jslint',
  cmd = { 'jslint', 'lsp' },
  root_dir = vim.fn.getcwd(),
  on_attach = function(client, buffer)
    vim.api.nvim_create_autocmd('BufWritePre', {
      group = vim.api.nvim_create_augroup('jslint' .. buffer, {}),
      buffer = buffer,
      callback = function()
        if vim.lsp.get_client_by_id(client.id) then fix(client, buffer) end
      end,
    })
  end,
}

if is_current then
  config.filetypes = filetypes
  vim.lsp.config('jslint', config)
  vim.lsp.enable('jslint')
  return
end

local client_id
vim.api.nvim_create_autocmd('FileType', {
  pattern = filetypes,
  callback = function(event)
    if not (client_id and vim.lsp.get_client_by_id(client_id)) then client_id = vim.lsp.start_client(config) end
    if client_id then vim.lsp.buf_attach_client(event.buf, client_id) end
  end,
})
